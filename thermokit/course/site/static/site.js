// @ts-check
// Starts each page. The export joins this file to the other plain scripts, and it comes last.

const script = /** @type {HTMLScriptElement} */ (document.currentScript);
const styles = /** @type {HTMLLinkElement} */ (document.querySelector("[rel=stylesheet]")).href;
/** The top of the site, and the folder of this language. They differ for all but the first language. */
const [site, edition] = [styles, script.src].map((asset) => new URL("../../", asset));
const runtime = script.dataset.runtime && new URL(script.dataset.runtime, location.href).href;
// Its address is relative to the first page, and must not change with the next.
script.setAttribute("src", script.src);

/** @type {typeof import("./live.js") | undefined} */
let live;
let offline = "";
let pages = 0;

/** @param {string} selector */
function all(selector) {
  return /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);
}

/** @param {string} tag @param {object} properties @param {Node[]} children */
function made(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function isPythonUp() {
  return Boolean(live?.isRunning());
}

function targetOf(hash = location.hash) {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    return null; // no heading has such a name
  }
}

/** A problem's anchor in its chapter leads on to the problem's own page. */
function followAnchor() {
  const target = targetOf();
  const link = target?.closest(".entry")?.querySelector("a");
  if (link) location.replace(link.href + (target?.matches("span") ? location.hash : ""));
}

/** A reader who asks for a part of the solution gets it. @param {string} hash */
function uncover(hash) {
  if (targetOf(hash)?.closest("section:not(.statement, .practice)")) delete document.body.dataset.covered;
}

/** @param {string} reason */
function stayStill(reason) {
  const isAsked = location.search && !new URLSearchParams(location.search).has("table");
  const data = isAsked ? [tr("It shows the original data, not those of this link.")] : [];
  const textContent = [tr("This page is not live."), reason, ...data].join(" ");
  document.getElementById("status")?.replaceChildren(made("p", { className: "trouble", textContent }));
  for (const note of all(".waiting")) note.textContent = textContent;
  delete document.body.dataset.covered;
}

function showOffline(state = offline) {
  offline = state;
  document.body.toggleAttribute("data-offline", state === "ready");
  const words = { saving: tr("Saving the course for use offline…"), ready: `✓ ${tr("Saved: the course now works offline.")}` }[state];
  for (const note of all("#offline")) note.textContent = words ?? "";
}

async function keepForOffline() {
  const workers = navigator.serviceWorker; // absent unless the site is on HTTPS or this computer
  if (!workers || offline) return;
  const registration = await workers.register(new URL("service-worker.js", edition));
  if (!registration.active) showOffline("saving");
  const { installing } = registration;
  installing?.addEventListener("statechange", () => installing.state === "redundant" && !registration.active && showOffline(""));
  await workers.ready;
  showOffline("ready");
  await registration.update();
}

/** @param {string} plan @param {Place | null} place */
async function startLive(plan, place) {
  const page = pages;
  if (location.protocol === "file:") {
    const slots = { command: "python -m http.server --bind 127.0.0.1", address: "http://127.0.0.1:8000" };
    return stayStill(
      tr("A browser runs its Python only from a web server. In the site's folder, run “{command}”, and open {address}.", slots),
    );
  }
  try {
    live ??= await import(new URL("live.js", script.src).href);
    const hooks = { setAddress, noteSolved: showProgress, settings };
    await live?.goLive(JSON.parse(plan), `${runtime}`, site.pathname, hooks);
  } catch (error) {
    stayStill(tr("Python could not be started: {reason}", { reason: /** @type {Error} */ (error).message }));
  }
  if (page === pages) releasePlace(place);
}

async function enterPage() {
  useSharedAnchor();
  const [place, switched, target] = [keptPlace(), beforeSwitch(), targetOf()];
  const plan = document.getElementById("plan")?.textContent;
  pages++;
  const isFirst = pages === 1;
  settings = (place ?? switched)?.settings ?? {};
  showProgress();
  offerToContinue();
  showOffline();
  startSearch();
  linkReadings();
  const row = showRows(target);
  if (place) {
    returnTo(place, Boolean(plan));
  } else {
    document.body.toggleAttribute("data-covered", switched?.covered ?? (Boolean(plan) && isPractising() && !location.search));
    if (!switched) uncover(location.hash);
    fitTables();
  }
  const land = () => {
    if (place) scrollToPlace(place);
    else if (target) (row ?? target).scrollIntoView({ block: row ? "center" : "start" });
    else if (!isFirst) scrollTo(0, 0);
  };
  land();
  // A browser goes to the address's heading by itself, until the page has loaded.
  if (target && document.readyState !== "complete") addEventListener("load", land);
  followAnchor();
  if (plan) await startLive(plan, place);
  // Only now, so that the other pages do not slow down this one. It fails without a network.
  if (runtime && (!plan || isPythonUp())) await keepForOffline().catch(() => {});
}

addEventListener("hashchange", followAnchor);
addEventListener("click", ({ target }) => {
  if (target instanceof Element && target.matches(".cover button")) delete document.body.dataset.covered;
});
// Another tab may solve a problem, and Back may show this page without loading it again.
addEventListener("storage", ({ key }) => key?.startsWith("thermokit-progress") && showProgress());
addEventListener("pageshow", ({ persisted }) => persisted && (showProgress(), offerToContinue()));
// Python sends new tables and links, and a table in a closed fold has no width yet.
new MutationObserver((changes) => {
  const added = changes.flatMap(({ addedNodes }) => [...addedNodes]);
  if (!added.some((node) => node instanceof HTMLElement && node.matches("table, a, :has(table, a)"))) return;
  linkReadings();
  if (!document.querySelector("[data-follows][aria-busy=true]")) fitTables();
}).observe(document, { childList: true, subtree: true });
for (const event of ["toggle", "resize", "click"]) addEventListener(event, fitTables, event === "toggle");
document.fonts.addEventListener("loadingdone", fitTables);
enterPage();
