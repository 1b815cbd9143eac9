// @ts-check
// What every page adds when scripts are on. It is no module, since those do not run from a file.
(() => {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const site = new URL("../../", script.src);
  const status = /** @type {HTMLElement} */ (document.getElementById("status"));
  /** @param {string} selector */
  const all = (selector) => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);

  /** A problem's anchor in its chapter leads on to the problem's own page. */
  function followAnchor() {
    const link = document.querySelector(".entry :target")?.closest(".entry")?.querySelector("a");
    const part = document.querySelector(".entry span:target") ? location.hash : "";
    if (link) location.replace(link.href + part);
  }

  /** Lower case and without accents. @param {string} text */
  const wordsOf = (text) =>
    text.toLowerCase().normalize("NFKD").replace(/\p{M}/gu, "").match(/[\p{L}\p{N}_]+/gu) ?? [];

  /** Hides each entry of the index that lacks one of the words. @param {HTMLElement} found */
  function startSearch(found) {
    const box = /** @type {HTMLInputElement} */ (document.querySelector("[type=search]"));
    const entries = all("[data-words]");
    const texts = entries.map((entry) => wordsOf(entry.dataset.words ?? "").join(" "));
    box.oninput = () => {
      const words = wordsOf(box.value).map((word) => word.replace(/(...)s$/, "$1"));
      entries.forEach((entry, n) => (entry.hidden = !words.every((w) => texts[n].includes(w))));
      for (const list of all(".listing")) {
        list.hidden = words.length > 0 && !list.querySelector("li:not([hidden])");
      }
      const count = entries.filter((entry) => !entry.hidden).length;
      found.textContent = words.length ? `${count || "Nothing"} found for “${box.value}”.` : "";
    };
    box.value = new URLSearchParams(location.search).get("q") ?? "";
    box.dispatchEvent(new Event("input"));
  }

  const PROGRESS = `thermokit-progress ${site.pathname}`;

  /** Notes a solved problem if one is given, and marks all that are solved. */
  function showProgress(justSolved = "") {
    /** @type {{version: number, solved: Record<string, string>}} */
    let progress = { version: 1, solved: {} };
    try {
      const kept = JSON.parse(localStorage.getItem(PROGRESS) ?? "null");
      if (kept?.version > 1) return; // a later format is left as it is
      if (kept?.solved?.constructor === Object) progress = kept;
    } catch {
      // A damaged record is replaced when the next problem is solved.
    }
    if (justSolved) progress.solved[justSolved] ??= new Date().toISOString().slice(0, 10);
    for (const entry of all("[data-problem]")) {
      entry.toggleAttribute("data-solved", Object.hasOwn(progress.solved, `${entry.dataset.problem}`));
    }
    try {
      if (justSolved) localStorage.setItem(PROGRESS, JSON.stringify(progress));
    } catch {
      // Storage is switched off or full, so the mark lasts only as long as this page.
    }
  }

  /** After a reload or Back, practice has its old height at once, so the page returns to its place. */
  function holdRoomForPractice() {
    const [practice] = all('[data-widget="practice"]');
    if (!practice) return;
    const key = `thermokit-height ${location.pathname}`;
    try {
      practice.style.minHeight = sessionStorage.getItem(key) ?? "";
      addEventListener("pagehide", () => {
        const isOpen = practice.querySelector(".thermokit-intro table") || practice.style.minHeight;
        sessionStorage.setItem(key, isOpen ? `${practice.offsetHeight}px` : "");
      });
    } catch {
      // Storage is switched off, so there is no practice to return to.
    }
  }

  /** @param {string} reason */
  function stayStill(reason) {
    const line = Object.assign(document.createElement("p"), { className: "trouble" });
    const data = location.search ? " It shows the original data, not those of this link." : "";
    line.textContent = `This page is not live. ${reason}${data}`;
    status.replaceChildren(line);
    for (const note of all(".waiting")) note.textContent = line.textContent;
  }

  async function keepForOffline() {
    const workers = navigator.serviceWorker; // absent unless the site is on HTTPS or this computer
    if (!workers) return;
    const registration = await workers.register(new URL("service-worker.js", site));
    await workers.ready;
    document.body.dataset.offline = "";
    await registration.update();
  }

  /** @param {string} runtime */
  async function startLive(runtime) {
    const plan = document.getElementById("plan")?.textContent;
    if (plan && location.protocol === "file:") {
      return stayStill(
        "A browser runs its Python only from a web server. In the site's folder, run " +
          "“python -m http.server --bind 127.0.0.1”, and open http://127.0.0.1:8000.",
      );
    }
    if (plan) {
      try {
        const { goLive } = await import(new URL("live.js", script.src).href);
        const folder = new URL(runtime, location.href).href;
        await goLive(JSON.parse(plan), folder, site.pathname, status, showProgress);
      } catch (error) {
        return stayStill(`Python could not be started: ${/** @type {Error} */ (error).message}`);
      }
    }
    // Only now, so that the other pages do not slow down this one. It fails without a network.
    await keepForOffline().catch(() => {});
  }

  addEventListener("hashchange", followAnchor);
  addEventListener("load", followAnchor);
  const found = document.getElementById("found");
  if (found) startSearch(found);
  holdRoomForPractice();
  showProgress();
  // Another tab may solve a problem, and Back may show this page without loading it again.
  for (const event of ["storage", "pageshow"]) addEventListener(event, () => showProgress());
  if (script.dataset.runtime) startLive(script.dataset.runtime);
})();
