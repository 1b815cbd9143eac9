// @ts-check
// Keeps a problem's practice in the browser. papers.py and docs/site.md describe the record.

/** @typedef {Record<string, any>} Tree */

const VERSION = 1;

/** @param {unknown} value @returns {value is Tree} */
const isTree = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * Copies into `target` each value of `after` that `before` lacks.
 * @param {Tree} target @param {Tree} after @param {Tree} before
 */
function merge(target, after, before = {}) {
  for (const [name, value] of Object.entries(after)) {
    if (isTree(value)) {
      if (!Object.hasOwn(target, name) || !isTree(target[name])) target[name] = {};
      merge(target[name], value, isTree(before[name]) ? before[name] : {});
    } else if (value !== before[name] || !(name in target)) {
      target[name] = value;
    }
  }
  return target;
}

/**
 * A record has its typed text as in English, so that 1.234 keeps its meaning in another language.
 * Where the decimal mark is a comma, this exchanges points and commas, on the way in and out.
 * @param {Tree} record
 */
function withMarksExchanged(record) {
  const copy = structuredClone(record);
  if (ownMark(0.5) === "0.5") return copy;
  const boxes = Object.values(copy.papers ?? {}).flatMap((paper) => [paper?.typed, paper?.checked]);
  for (const texts of boxes.filter(isTree)) {
    for (const [name, text] of Object.entries(texts)) {
      if (typeof text === "string") texts[name] = text.replace(/[.,](?=\d)/g, (mark) => (mark === "." ? "," : "."));
    }
  }
  return copy;
}

/**
 * A tab writes only what it has changed itself, so it never undoes the work of another.
 * @param {string} key the record's name in storage
 * @param {AbortSignal} [signal] ends the watch on other tabs
 */
export function keptRecord(key, signal) {
  /** What this tab has read or written. @type {Tree} */
  let known = {};

  /** Throws if storage is blocked. @returns {Tree} */
  function read() {
    const text = localStorage.getItem(key);
    try {
      const record = JSON.parse(text ?? "{}");
      return isTree(record) ? record : {};
    } catch {
      return {}; // a damaged record holds nothing that could be saved
    }
  }

  /** @param {Tree} record */
  function write(record) {
    const text = JSON.stringify(record);
    if (text !== localStorage.getItem(key)) localStorage.setItem(key, text);
  }

  // Tabs see each other's writes late, so one may write a record that lacks what this one just added.
  addEventListener("storage", (event) => {
    if (event.key !== key || known.version !== VERSION) return;
    const kept = read();
    if (kept.version === VERSION) write(merge(kept, known, known));
  }, { signal });

  return {
    /** The record as text, with this tab's own data set as the current one; or "" for none. */
    load() {
      try {
        known = read();
        if (known.version !== VERSION) return "";
        const current = sessionStorage.getItem(key) ?? known.current;
        return JSON.stringify({ ...withMarksExchanged(known), current });
      } catch {
        return "";
      }
    },

    /**
     * Whether it could be kept. A record of a later format is left as it is.
     * @param {Tree} record as Python has it
     * @param {Record<string, string>} typed what has been typed since
     */
    save(record, typed) {
      const latest = merge(structuredClone(record), { papers: { [record.current]: { typed } } });
      const after = withMarksExchanged(latest);
      try {
        const kept = read();
        if (kept.version > VERSION) return false;
        merge(kept, after, known).current = record.current;
        write(kept);
        sessionStorage.setItem(key, record.current);
      } catch {
        return false;
      }
      merge(known, after);
      return true;
    },
  };
}
