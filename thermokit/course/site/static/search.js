// @ts-check
// The front page's search. search.py makes its documents, and MiniSearch ranks them.

/** @typedef {{problem?: string, address?: string, place?: string, title: string, topics?: string}} Searched */
/** @typedef {{isEnglish: boolean, fillers: string, endings: string, otherWords: string[][],
 *   sameNames: string[][]}} Vocabulary */

const WEIGHTS = { title: 5, names: 4, topics: 4, text: 1.2, more: 0.4 };
/** Two words of a query that stand together count this many times one word. */
const PHRASE = 2;
/** The letters that a word keeps when it loses its ending. */
const SHORTEST_STEM = 3;
/** Other spellings, with the course's own. @type {[RegExp, string][]} */
const ENGLISH_SPELLINGS = [
  [/([a-z]{2}[iy])z(e|ing|ation)/g, "$1s$2"],
  [/de-?aerator/g, "open heater"],
  [/psychrometr\w*/g, "humidity"],
  [/\bfeed[ -]water/g, "feedwater"],
  [/\b(re|pre|super|sub|inter)-/g, "$1"],
  [/\bcounter[ -]flow/g, "counterflow"],
  [/\bair[ -]condition\w*/g, "refrigeration"],
];
/** As in R-134a, rankine5 and rankine_05. @type {[RegExp, string][]} */
const NUMBERED = [
  [/\br[ -](?=\d{2})/g, "r"],
  [/([a-z]{4})(\d)/g, "$1 $2"],
  [/(?<![\p{L}\p{N}])0+(?=\d)/gu, ""],
];

/** Without capitals and accents. @param {string} text */
const plainly = (text) => text.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "");
const wordsIn = (/** @type {string} */ text) => [...(text.match(/[\p{L}\p{N}]+/gu) ?? [])];

/** How a language's text becomes words, and a word its stem. @param {Vocabulary} vocabulary */
function reader({ isEnglish, fillers, endings, otherWords, sameNames }) {
  const phrase = (/** @type {string} */ text) => wordsIn(plainly(text)).join(" ");
  const spellings = [...(isEnglish ? ENGLISH_SPELLINGS : []), ...NUMBERED];
  for (const [other, own] of otherWords) spellings.push([new RegExp(`(?<!\\p{L})${phrase(other)}`, "gu"), phrase(own)]);
  const ignored = new Set(wordsIn(plainly(fillers)));
  const ending = new RegExp(`(?<=\\p{L}{${SHORTEST_STEM}})(${wordsIn(plainly(endings)).join("|")})$`, "u");
  const usual = new Map(sameNames.flatMap((names) => names.map((name) => [plainly(name), plainly(names[0])])));
  const { stemmer } = searchLibraries;
  // Once leaves "regenerative" apart from "regeneration".
  const shortened = (/** @type {string} */ word) => (isEnglish ? stemmer(stemmer(word)) : word.replace(ending, ""));
  return {
    fluids: usual.values(),
    stemOf: (/** @type {string} */ word) => usual.get(word) ?? shortened(word),
    wordsOf: (/** @type {string} */ text) =>
      wordsIn(spellings.reduce((changed, [other, own]) => changed.replace(other, own), plainly(text))).filter(
        (word) => !ignored.has(word),
      ),
  };
}

/** Returns the function that searches. @param {Vocabulary & {documents: Searched[]}} data */
function searcher({ documents, ...vocabulary }) {
  const { MiniSearch } = searchLibraries;
  const { fluids, stemOf, wordsOf } = reader(vocabulary);
  const pairsOf = (/** @type {string[]} */ stems) => stems.slice(1).map((stem, n) => `${stems[n]}+${stem}`);

  const known = new Set(fluids);
  const index = new MiniSearch({
    fields: Object.keys(WEIGHTS),
    tokenize: (text, field) =>
      text.split(/[.;:] /).flatMap((sentence) => {
        const words = wordsOf(sentence);
        for (const word of words) known.add(word);
        const stems = words.map(stemOf);
        return field === "more" ? stems : [...stems, ...pairsOf(stems)];
      }),
    searchOptions: { boost: WEIGHTS, tokenize: (query) => query.split(" ") },
  });
  index.addAll(documents.map((entry, id) => ({ ...entry, id })));
  const dictionary = new MiniSearch({ fields: ["id"] });
  dictionary.addAll([...known].map((id) => ({ id })));

  /** The word itself, or else the course's words that it begins or nearly spells. @param {string} word */
  function meaningsOf(word) {
    if (index.search(stemOf(word)).length) return [word];
    const swapped = [...word.slice(1)].map((next, n) => word.slice(0, n) + next + word[n] + word.slice(n + 2));
    /** @param {import("minisearch").SearchOptions} options @returns {string[]} */
    const near = (options) => dictionary.search(word, options).map(({ id }) => id);
    const choices = [near({ prefix: true }), swapped.filter((other) => known.has(other))];
    // One wrong digit in R134a names another fluid.
    if (word.length > 3 && !/\d/.test(word)) choices[1].push(...near({ fuzzy: 1 }));
    return choices.find((words) => words.length) ?? [];
  }

  /** Says how a word was read, with the accents that it has in the course. @param {string} typed @param {string[]} meant */
  function correction(typed, meant) {
    const written = new Set(wordsIn(documents.flatMap(Object.values).join(" ").toLowerCase()));
    const quoted = (/** @type {string} */ word) => tr("“{word}”", { word: [...written].find((w) => plainly(w) === word) ?? word });
    const words = meant.slice(0, 3).map(quoted).reduce((others, last) => tr("{others} or {last}", { others, last }));
    return tr("“{typed}” is read as {words}.", { typed, words });
  }

  return (/** @type {string} */ query) => {
    const words = wordsOf(query.slice(0, 200));
    const meanings = words.map(meaningsOf);
    const queries = meanings.map((some, n) => [...new Set(some.map(stemOf))].join(" ") || words[n]);
    const all = index.search({ combineWith: "AND", queries: queries.map((q) => ({ combineWith: "OR", queries: [q] })) });
    const hits = all.length ? all : index.search(queries.join(" "));
    const pairs = pairsOf(queries.map((stems) => stems.split(" ")[0])).join(" ");
    const together = new Map(index.search(pairs).map(({ id, score }) => [id, score]));
    const rank = (/** @type {{id: number, score: number}} */ { id, score }) => score + PHRASE * words.length * (together.get(id) ?? 0);
    return {
      hits: hits.sort((a, b) => rank(b) - rank(a)).map(({ id }) => documents[id]),
      hasAllWords: all.length > 0,
      read: meanings.flatMap((some, n) => (some.length && !some[0].startsWith(words[n]) ? [correction(words[n], some)] : [])),
    };
  };
}

/** A problem's card, or a like one for a section. @param {Searched} hit */
function cardOf({ problem, address = "", place, title, topics }) {
  const card = problem && document.querySelector(`#catalogue .card[data-problem="${CSS.escape(problem)}"]`);
  if (card) return card.cloneNode(true);
  const words = made("div", {}, made("a", { href: address, textContent: title }));
  words.append(made("p", { textContent: topics?.split("; ")[0] }), made("p", { className: "facts", textContent: place }));
  return made("li", { className: "card" }, words);
}

function startSearch() {
  const [data, found, list, catalogue] = ["searched", "found", "hits", "catalogue"].map((id) => document.getElementById(id));
  const box = /** @type {HTMLInputElement} */ (document.querySelector("[type=search]"));
  if (!(data && found && list && catalogue && box.form)) return;
  /** @type {ReturnType<typeof searcher>} */
  let search;

  const show = () => {
    const query = box.value.trim();
    catalogue.hidden = Boolean(query);
    found.textContent = list.textContent = "";
    if (!query) return;
    search ??= searcher(JSON.parse(`${data.textContent}`));
    const { hits, hasAllWords, read } = search(query);
    const partly = hits.length && !hasAllWords ? [tr("None has all of the words.")] : [];
    const count = hits.length
      ? trN("{n} found for “{query}”.", "{n} found for “{query}”.", hits.length, { query })
      : tr("Nothing found for “{query}”.", { query });
    found.textContent = [count, ...read, ...partly].join(" ");
    list.append(...hits.map(cardOf));
  };
  box.oninput = () => {
    show();
    setAddress(box.value.trim() ? `?${new URLSearchParams({ q: box.value })}` : "");
  };
  box.form.onsubmit = (event) => {
    event.preventDefault();
    box.blur(); // a phone's keyboard would cover the results
  };
  box.value = new URLSearchParams(location.search).get("q") ?? "";
  show();
}
