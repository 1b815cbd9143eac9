// @ts-check
// The address, Back, and turning to another page while Python keeps running.
// The page on show always belongs to the address, and each entry of the history keeps its place.

/** `y` is the top of the heading number `mark`, since what stands above it can change its height.
 * @typedef {{mark: number, y: number, open: string[], heights: number[], covered: boolean,
 *   settings: Record<string, [string, string | number][]>}} Place */

/** The path and the query of the page on show, or "" while another is on its way. */
let shown = location.pathname + location.search;
/** The name under which the place on this page is kept, or "" for none. */
let entry = entryName();
/** The tabs, folds and boxes of this page's widgets, by their names. @type {Place["settings"]} */
let settings = {};
let turns = 0;
history.scrollRestoration = "manual";

function entryName() {
  if (!history.state?.entry) history.replaceState({ entry: Math.random().toString(36).slice(2) }, "");
  return `thermokit-place ${history.state.entry}`;
}

/** Writes the query of the page on show. With `isNew`, Back leads to the one before. @param {string} search */
function setAddress(search, isNew = false) {
  const address = Object.assign(new URL(location.href), { search });
  if (!shown || address.search === location.search) return;
  if (isNew) keepPlace();
  try {
    if (isNew) history.pushState(null, "", address);
    else history.replaceState(history.state, "", address);
  } catch {
    // Some browsers allow only so many changes a minute. The next one catches up.
  }
  [shown, entry] = [location.pathname + location.search, entryName()];
}

/** The page's own folds, each by its title and how many before it have that title. */
function folds() {
  /** @type {Map<string, HTMLDetailsElement>} */
  const found = new Map();
  for (const fold of /** @type {HTMLDetailsElement[]} */ (all("main details:not([data-widget] details:not(.thermokit-content *))"))) {
    let name = `${fold.firstElementChild?.textContent}`;
    while (found.has(name)) name += "+";
    found.set(name, fold);
  }
  return found;
}

/** The parts whose height changes when Python starts. */
const liveParts = () => all("[data-widget], [data-follows]");
const marks = () => all("header, main :is(h1, h2)");

/** @param {Place} place */
function scrollToPlace({ mark, y }) {
  scrollBy(0, (marks()[mark]?.getBoundingClientRect().top ?? y) - y);
}

function keepPlace() {
  if (!entry) return;
  const open = [...folds()].flatMap(([name, fold]) => (fold.open ? [name] : []));
  const heights = liveParts().map((part) => part.offsetHeight);
  const covered = "covered" in document.body.dataset;
  const tops = marks().map((heading) => (heading.offsetHeight ? heading.getBoundingClientRect().top : Infinity));
  const mark = Math.max(tops.findLastIndex((top) => top < innerHeight / 2), 0);
  remember(entry, { mark, y: tops[mark], open, heights, covered, settings }, "sessionStorage");
}

/** @returns {Place | null} */
const keptPlace = () => recall(entry, "sessionStorage");

/** With `holds`, the live parts have their old heights until `releasePlace`. @param {Place} place */
function returnTo(place, holds = false) {
  document.body.toggleAttribute("data-covered", place.covered);
  for (const [name, fold] of folds()) fold.open = place.open.includes(name);
  if (holds) liveParts().forEach((part, n) => place.heights[n] && (part.style.height = `${place.heights[n]}px`));
  fitTables();
  scrollToPlace(place);
}

/** @param {Place | null} place */
function releasePlace(place) {
  for (const [name, fold] of folds()) fold.open ||= Boolean(place?.open.includes(name));
  fitTables();
  for (const part of liveParts()) part.style.height = "";
  // The live parts' margins differ a little. A reader who has scrolled on is left in peace.
  if (place && Math.abs(marks()[place.mark]?.getBoundingClientRect().top - place.y) < 20) scrollToPlace(place);
}

/** Shows another page in this document. Without `isNew`, the address has changed already.
 * @param {URL} address @param {boolean} isNew */
async function turnTo(address, isNew) {
  const turn = ++turns;
  const isKept = isPythonUp();
  shown = entry = "";
  live?.leave();
  delete document.body.dataset.live;
  const response = isKept ? await fetch(address).catch(() => null) : null;
  const page = new DOMParser().parseFromString(response?.ok ? await response.text() : "", "text/html");
  if (turn !== turns) return;
  // A page of a newer export has other scripts, styles or Python.
  const pathOf = (/** @type {string} */ tag, /** @type {string} */ name) =>
    new URL(`${page.querySelector(`head > ${tag}`)?.getAttribute(name)}`, address).href;
  const paths = [pathOf("script", "src"), pathOf("script", "data-runtime"), pathOf("[rel=stylesheet]", "href")];
  if (`${paths}` !== `${[script.src, runtime, styles]}`) return isNew ? location.assign(address) : location.reload();
  if (isNew) history.pushState(null, "", address);
  document.title = page.title;
  document.body.replaceWith(page.body);
  [shown, entry] = [location.pathname + location.search, entryName()];
  enterPage();
  // A screen reader says nothing of a new page unless the focus moves.
  Object.assign(all("h1")[0], { tabIndex: -1 }).focus({ preventScroll: true });
}

addEventListener("click", (event) => {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  keepPlace();
  const address = new URL(link.href);
  const isPage = link.href.startsWith(site.href) && address.pathname.endsWith(".html");
  if (address.hash && address.pathname + address.search === shown) return uncover(address.hash);
  if (!isPage || link.target || link.hreflang || !isPythonUp()) return;
  event.preventDefault();
  turnTo(address, true);
});
addEventListener("submit", (event) => {
  const form = /** @type {HTMLFormElement} */ (event.target);
  if (event.defaultPrevented || form.role !== "search" || !isPythonUp()) return;
  event.preventDefault();
  keepPlace();
  turnTo(new URL(`?${new URLSearchParams({ q: form.q.value })}`, form.action), true);
});
addEventListener("popstate", () => {
  if (history.state?.entry) keepPlace(); // else a link led here, and has kept the place already
  if (location.pathname + location.search !== shown) return turnTo(new URL(location.href), false);
  entry = entryName();
  const place = keptPlace();
  if (place) returnTo(place);
});
addEventListener("pagehide", keepPlace);
// Back can bring this document out of the browser's cache, after a turn that became a plain load.
addEventListener("pageshow", ({ persisted }) => persisted && !shown && location.reload());
