// @ts-check
// The switch between languages. Practice and progress need nothing here: they are kept for the whole site.

const SWITCHED = "thermokit-switched";

/** A link to another language leads to the same data and heading. @param {Event} event */
function aimSwitch({ target, type }) {
  const link = target instanceof Element ? target.closest(".languages a") : null;
  if (!(link instanceof HTMLAnchorElement)) return;
  Object.assign(link, { search: location.search, hash: location.hash });
  if (type !== "click") return;
  remember(SWITCHED, { to: link.href, settings, covered: "covered" in document.body.dataset }, "sessionStorage");
}

/** How the reader left this page in another language, if the switch has just led here.
 * @returns {Pick<Place, "settings" | "covered"> | null} */
function beforeSwitch() {
  const left = recall(SWITCHED, "sessionStorage");
  if (left?.to) remember(SWITCHED, {}, "sessionStorage");
  return left?.to === location.href ? left : null;
}

/** Python's links name a heading as the notebook does. The address names it as every language does. */
function useSharedAnchor() {
  const heading = all("[data-anchor]").find(({ dataset }) => new URL(`#${dataset.anchor}`, site).hash === location.hash);
  if (heading && !targetOf()) history.replaceState(history.state, "", `#${heading.id}`);
}

// The first two come before a link is copied, or opened in another tab.
for (const event of ["pointerdown", "focusin", "click"]) addEventListener(event, aimSwitch, true);
