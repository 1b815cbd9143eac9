// @ts-check
// Lights up, in the schematic, the states and the part that a line of the working is about;
// and in the bar of parts, the one that is being read.

/** @param {Event} event */
function light({ target }) {
  const line = target instanceof Element ? target.closest(".thermokit-working .line") : null;
  if (line?.classList.contains("lit") || !document.querySelector(".beside")) return;
  for (const lit of all(".line.lit, .beside .lit")) lit.classList.remove("lit");
  if (!(line instanceof HTMLElement)) return;
  const states = line.dataset.of?.split(" ") ?? [];
  const hasOneOf = (labels = "") => labels.split(" ").some((label) => states.includes(label));
  const name = line.firstElementChild?.textContent?.replace(/: $/, "").toLowerCase();
  for (const picture of all(".beside svg")) {
    const spots = /** @type {SVGElement[]} */ ([...picture.querySelectorAll("rect")]);
    const named = spots.filter(({ dataset }) => dataset.name?.toLowerCase() === name);
    const between = spots.filter(({ dataset }) => hasOneOf(dataset.inlets) && hasOneOf(dataset.outlets));
    // A line that uses the ends of several parts need not be about any of them.
    const parts = named.length || between.length > 1 ? named : between;
    const lit = [...parts, ...spots.filter(({ dataset }) => hasOneOf(dataset.state))];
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
