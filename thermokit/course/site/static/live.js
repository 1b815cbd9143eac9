// @ts-check
// Connects the notebook's own view.js to Python in a worker. browser/protocol.py explains the types.
import { mount, pixelsOf } from "./view.js";

/**
 * @typedef {import("./view.js").View} View
 * @typedef {{views?: Record<string, View>, parts?: Record<string, string | null>, page?: number,
 *   query?: [string, string][], troubles?: string[], progress?: number, failure?: string}} Reply
 * @typedef {{setAddress: (search: string, isNew?: boolean) => void, noteSolved: (problem: string) => void,
 *   settings: Record<string, import("./view.js").Change[]>}} Hooks
 */

/** It serves one page after another. @type {Worker | undefined} */
let python;
let pages = 0;
let leaving = new AbortController();

export const isRunning = () => Boolean(python);

/** Ends the present page, whose late replies are then dropped. */
export function leave() {
  pages++;
  leaving.abort();
  leaving = new AbortController();
}

/**
 * Makes the page live. It resolves once its widgets are as the reader left them, or else rejects.
 * @param {object} plan
 * @param {string} runtime the address of the folder that holds Python
 * @param {string} place the site's path, under which the browser keeps its practice
 * @param {Hooks} hooks
 * @returns {Promise<void>}
 */
export function goLive(plan, runtime, place, { setAddress, noteSolved, settings }) {
  const { body } = document;
  const [page, { signal }] = [pages, leaving];
  const status = /** @type {HTMLElement} */ (document.getElementById("status"));
  const isFirst = !python;
  const worker = (python ??= new Worker(new URL("worker.js", import.meta.url), { type: "module" }));
  const post = (message = {}) => signal.aborted || worker.postMessage({ ...message, page });
  const asked = [...new URLSearchParams(location.search)];
  const showsWorking = Boolean(document.querySelector('[data-follows="working"]')?.textContent);
  const pixels = pixelsOf(/** @type {Element} */ (body.querySelector("main")));
  post({ runtime, language: document.documentElement.lang, plan, query: asked, showsWorking, pixels });

  /** @type {Map<string, ReturnType<typeof mount>>} */
  const widgets = new Map();
  const hostOf = (/** @type {string} */ name) => /** @type {HTMLElement} */ (body.querySelector(`[data-widget="${name}"]`));
  let isDragging = false;
  hostOf("explorer")?.addEventListener("pointerdown", ({ target }) => {
    isDragging = target instanceof HTMLInputElement && target.type === "range";
  });
  for (const ending of ["pointerup", "pointercancel", "touchend", "change", "blur"]) {
    const end = () => {
      if (isDragging && body.querySelector("[aria-busy=true]")) post(); // asks for the parts that waited
      isDragging = false;
    };
    addEventListener(ending, end, { signal });
  }

  const bar = Object.assign(document.createElement("progress"), { ariaLabel: "Python" });
  const waiting = asked.length && body.dataset.problem ? ` ${tr("The data of this link are not shown yet.")}` : "";
  const words = new Text((isFirst ? tr("Loading Python, for the sliders and the practice.") : tr("Computing.")) + waiting);
  status.replaceChildren(bar, words);

  /** @param {string} name @param {View} view */
  function startWidget(name, view) {
    hostOf(name).replaceChildren();
    const widget = mount(hostOf(name), (request) => post({ widget: name, request, isDragging }), place, signal);
    widgets.set(name, widget);
    widget.receive(view);
    if (settings[name]) widget.resume(settings[name]);
  }

  /** @param {string[]} troubles */
  function showStatus(troubles) {
    const lines = troubles.map((textContent) =>
      Object.assign(document.createElement("p"), { className: "trouble", textContent }),
    );
    status.replaceChildren(...lines, tr("Live: computed in your browser."));
  }

  /** The address that a widget asks for. @type {View["address"]} */
  let kept;
  /** The boxes that it was made from. Python writes their text so that every language reads it alike.
   * @type {import("./view.js").Control[]} */
  let heard = [];

  /** With what is in the boxes now, since a reload may come before Python hears of it. */
  function keepInAddress(isNewPage = false) {
    if (!kept) return;
    const search = new URLSearchParams(kept.entries);
    for (const box of body.querySelectorAll("[data-address]")) {
      const { value, dataset } = /** @type {HTMLInputElement} */ (box);
      const isHeard = heard.some((control) => control.address === dataset.address && control.value === value);
      if (!isHeard && (value || search.has(`${dataset.address}`))) search.set(`${dataset.address}`, value);
    }
    setAddress(`${search}`, isNewPage);
  }
  body.addEventListener("input", ({ target }) => {
    if (target instanceof HTMLElement && target.dataset.address) keepInAddress();
  });

  /** The solution is covered from the start of a practice until it is solved. @param {View} view */
  function followPractice({ reveal, solved }) {
    body.toggleAttribute("data-practising", solved !== undefined);
    if (solved) noteSolved(`${body.dataset.problem}`);
    if (solved || reveal === "intro") body.toggleAttribute("data-covered", !solved);
  }

  /** @param {Reply} reply */
  function showViews({ views = {} }) {
    for (const [name, view] of Object.entries(views)) {
      if (widgets.has(name)) widgets.get(name)?.receive(view);
      else startWidget(name, view);
      settings[name] = view.settings ?? [];
      if (view.address) {
        const isNewPage = view.address.page > (kept?.page ?? 0);
        kept = view.address;
        heard = [view, ...(view.folds ?? [])].flatMap(({ controls = [] }) => controls);
        keepInAddress(isNewPage);
      }
      if (name === "practice") followPractice(view);
    }
  }

  /** @param {Reply} reply */
  function showParts({ parts = {}, query, troubles }) {
    for (const [name, html] of Object.entries(parts)) {
      const part = body.querySelector(`[data-follows="${name}"]`);
      if (part) part.ariaBusy = `${html === null}`;
      if (part && html !== null) part.innerHTML = html;
    }
    if (query) body.toggleAttribute("data-changed", query.length > 0);
    if (query || troubles) showStatus(troubles ?? []);
    // A bad address stays in sight until the first change, so that its reader can correct it.
    if (query && !troubles) setAddress(`${new URLSearchParams(query)}`);
  }

  /** A change of height above what is being read must not move it.
   * @param {string} marks selects what may be being read @param {() => void} change */
  function inPlace(marks, change) {
    const mark = [...body.querySelectorAll(marks)].find((each) => each.getBoundingClientRect().bottom > 0);
    const before = mark?.getBoundingClientRect().top ?? Infinity;
    change();
    if (mark?.isConnected && scrollY && before < innerHeight) scrollBy(0, mark.getBoundingClientRect().top - before);
  }

  return new Promise((resolve, reject) => {
    /** @param {string} reason */
    function fail(reason) {
      worker.terminate();
      python = undefined;
      if (signal.aborted) return;
      delete body.dataset.live;
      const advice = tr("Python has stopped: {reason} Reload the page.", { reason });
      for (const widget of widgets.values()) widget.disable(advice);
      if (widgets.size) status.replaceChildren(advice);
      reject(new Error(reason));
    }
    worker.onerror = (event) => fail(event.message || tr("{file} did not arrive.", { file: "worker.js" }));
    worker.onmessage = (/** @type {MessageEvent<Reply>} */ { data }) => {
      if (signal.aborted || (data.page ?? page) !== page) return;
      if (data.failure !== undefined) return fail(data.failure);
      if (data.progress === undefined) {
        // A widget may scroll to its answer, which must not be undone.
        if ("live" in body.dataset) showViews(data);
        else inPlace("tr.lit, h2", () => showViews(data));
        if (data.query) inPlace(".thermokit-explorer, h2", () => showParts(data));
        else showParts(data);
        body.dataset.live = "";
        if (!body.querySelector(".thermokit-live[aria-busy=true]")) resolve();
      } else if (data.progress < 1) {
        bar.value = data.progress;
      } else {
        bar.removeAttribute("value");
        words.data = tr("Starting Python.") + waiting;
      }
    };
  });
}
