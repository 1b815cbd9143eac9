// @ts-check
// Lights up, in the schematic, the states and the part that a line of the working is about;
// and in the bar of parts, the one that is being read.

/** @param {Event} event */
function light({ target }) {
  const line = target instanceof Element ? target.closest(".thermokit-working .line") : null;
  if (line?.classList.contains("lit") || !document.querySelector(".beside")) return;
  for (const lit of all(".line.lit, .beside .lit")) lit.classList.remove("lit");
  if (!(line instanceof HTMLElement)) return;
  for (const picture of all(".beside svg")) {
    const lit = spotsOf(line, picture);
    for (const element of lit.length ? [line, ...lit] : []) element.classList.add("lit");
  }
}

function showPart() {
  const links = /** @type {HTMLAnchorElement[]} */ (all(".parts a"));
  const current = links.findLast((link) => {
    const { top, height } = targetOf(link.hash)?.getBoundingClientRect() ?? {};
    return height && Number(top) < innerHeight / 3;
  });
  for (const link of links) link.ariaCurrent = link === current ? "location" : null;
}

addEventListener("scroll", showPart, { passive: true });
for (const event of ["pointerover", "focusin"]) addEventListener(event, light);
