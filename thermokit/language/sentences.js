// As sentences.py. `script_in_language` fills in the first two values.

/** @type {(n: number) => number} */
const pluralForm = (n) => Number(n !== 1);
/** @type {{mark: string, sentences: Record<string, string | string[]>}} */
const LANGUAGE = { mark: ".", sentences: {} };

/** @param {string | number} number */
function ownMark(number) {
  return String(number).replace(/(?<=\d)\.(?=\d)/g, LANGUAGE.mark);
}

/** @param {string} sentence @param {Record<string, string | number>} slots */
function withSlots(sentence, slots) {
  return sentence.replace(/\{(\w+)\}/g, (slot, name) =>
    typeof slots[name] === "number" ? ownMark(slots[name]) : (slots[name] ?? slot),
  );
}

/** @param {string} sentence @param {Record<string, string | number>} [slots] */
function tr(sentence, slots = {}) {
  return withSlots(String(LANGUAGE.sentences[sentence] ?? sentence), slots);
}

/**
 * @param {string} one @param {string} several @param {number} n
 * @param {Record<string, string | number>} [slots]
 */
function trN(one, several, n, slots = {}) {
  const form = LANGUAGE.sentences[one]?.[pluralForm(n)] ?? (n === 1 ? one : several);
  return withSlots(form, { n, ...slots });
}
