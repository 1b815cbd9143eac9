// @ts-check
// What the browser remembers of the course: the solved problems, and the last one opened.

/** What is kept under a name, or null. @param {string} name @param {"localStorage" | "sessionStorage"} storage */
function recall(name, storage = "localStorage") {
  try {
    return JSON.parse(window[storage].getItem(name) ?? "null");
  } catch {
    return null; // storage is switched off, or the record is damaged
  }
}

/** @param {string} name @param {object} value @param {"localStorage" | "sessionStorage"} storage */
function remember(name, value, storage = "localStorage") {
  try {
    window[storage].setItem(name, JSON.stringify(value));
  } catch {
    // Storage is switched off or full, so this lasts only as long as the page.
  }
}

/** Notes a solved problem if one is given, and marks all that are solved. */
function showProgress(justSolved = "") {
  const name = `thermokit-progress ${site.pathname}`;
  const kept = recall(name);
  if (kept?.version > 1) return; // a later format is left as it is
  const progress = kept?.solved?.constructor === Object ? kept : { version: 1, solved: {} };
  if (justSolved) {
    progress.solved[justSolved] ??= new Date().toISOString().slice(0, 10);
    remember(name, progress);
  }
  for (const mark of all(".solved")) mark.remove();
  for (const entry of all("[data-problem]")) {
    if (!entry.toggleAttribute("data-solved", Object.hasOwn(progress.solved, `${entry.dataset.problem}`))) continue;
    const textContent = entry.closest(".route") ? "✓" : `✓\u00a0${tr("Solved")}`;
    const home = entry.querySelector(entry === document.body ? "h1" : ".facts, h2") ?? entry;
    home.append(made("span", { className: "solved", textContent }));
  }
}

/** A problem's page notes itself, and the front page leads back to it. */
function offerToContinue() {
  const name = `thermokit-last ${site.pathname}`;
  const { problem } = document.body.dataset;
  if (problem) return remember(name, { problem });
  const card = document.querySelector(`.card[data-problem="${CSS.escape(`${recall(name)?.problem}`)}"]`);
  const link = card?.querySelector("a");
  document.querySelector(".continue")?.remove();
  if (!card || !link) return;
  const chapter = `${card.querySelector(".facts span")?.textContent}`;
  const textContent = tr("Continue: {chapter}, {problem}", { chapter, problem: `${link.textContent}` });
  document.querySelector(".ways")?.prepend(made("a", { className: "continue", href: link.href, textContent }));
}

/** Whether this problem has an unfinished practice, which opens again when Python starts. */
function isPractising() {
  const record = recall(`thermokit-attempts ${site.pathname} ${document.body.dataset.problem}`);
  return record?.papers?.[record.current]?.solved === false;
}
