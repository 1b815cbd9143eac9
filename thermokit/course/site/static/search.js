// @ts-check
// The front page's search. search.py makes its documents, and MiniSearch ranks them.

/** @typedef {{problem?: string, address?: string, place?: string, title: string, topics?: string}} Searched */

const WEIGHTS = { title: 5, names: 4, topics: 4, text: 1.2, more: 0.4 };
/** Two words of a query that stand together count this many times one word. */
const PHRASE = 2;
const FILLERS = new Set("a an and for from how in is of on the to what with".split(" "));
/** Other spellings and words, with the course's own. @type {[RegExp, string][]} */
const SPELLINGS = [
  [/([a-z]{2}[iy])z(e|ing|ation)/g, "$1s$2"],
  [/vapor/g, "vapour"],
  [/sulfur/g, "sulphur"],
  [/gasoline/g, "petrol"],
  [/diagram/g, "chart"],
  [/calorific/g, "heating"],
  [/de-?aerator/g, "open heater"],
  [/psychrometr\w*/g, "humidity"],
  [/\bfeed[ -]water/g, "feedwater"],
  [/\b(re|pre|super|sub|inter)-/g, "$1"],
  [/\bcounter[ -]flow/g, "counterflow"],
  [/\bcarbon dioxide/g, "co2"],
  [/\b(chp|combined heat and power)\b/g, "cogeneration"],
  [/\bfridge/g, "refrigerator"],
  [/\bair[ -]condition\w*/g, "refrigeration"],
  [/\bfreons?\b/g, "refrigerant"],
  [/\br[ -](?=\d{2})/g, "r"],
  [/([a-z]{4})(\d)/g, "$1 $2"],
  [/(?<![\p{L}\p{N}])0+(?=\d)/gu, ""],
];

/** Returns the function that searches. @param {{documents: Searched[], sameNames: string[][]}} data */
function searcher({ documents, sameNames }) {
  const { MiniSearch, stemmer } = searchLibraries;
  // "Steam" is a subject of its own here, and must not find every water heater.
  const fluids = sameNames.filter(([usual]) => usual !== "water");
  const usual = new Map(fluids.flatMap((names) => names.map((n) => [n.toLowerCase(), names[0].toLowerCase()])));

  /** @param {string} text */
  function wordsOf(text) {
    const plain = text.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "");
    const spelt = SPELLINGS.reduce((changed, [other, own]) => changed.replace(other, own), plain);
    return (spelt.match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !FILLERS.has(word));
  }
  // Once leaves "regenerative" apart from "regeneration".
  const stemOf = (/** @type {string} */ word) => usual.get(word) ?? stemmer(stemmer(word));
  const pairsOf = (/** @type {string[]} */ stems) => stems.slice(1).map((stem, n) => `${stems[n]}+${stem}`);

  const known = new Set(usual.keys());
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
      read: meanings.flatMap((some, n) => (some.length && !some[0].startsWith(words[n]) ? [`“${words[n]}” is read as “${some.slice(0, 3).join("” or “")}”.`] : [])),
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
    const partly = hits.length && !hasAllWords ? ["None has all of the words."] : [];
    found.textContent = [`${hits.length || "Nothing"} found for “${query}”.`, ...read, ...partly].join(" ");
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
