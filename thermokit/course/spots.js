// @ts-check
// Shared by the site and the slides.

/**
 * The spots of a schematic that a line of the working is about: its states, and its part.
 * @param {HTMLElement} line @param {Element} picture
 * @param {string} [heading] that of the line's section, which may name a part or a stream
 */
function spotsOf(line, picture, heading = "") {
  const states = line.dataset.of?.split(" ") ?? [];
  const hasOneOf = (labels = "") => labels.split(" ").some((label) => states.includes(label));
  const spots = /** @type {SVGElement[]} */ ([...picture.querySelectorAll("rect")]);
  const label = line.firstElementChild?.textContent?.replace(/: $/, "").toLowerCase();
  const title = heading.toLowerCase();
  const called = (/** @type {(name: string) => boolean} */ fits) =>
    spots.filter(({ dataset }) => dataset.name && fits(dataset.name.toLowerCase()));
  const byLabel = called((name) => name === label);
  const named = byLabel.length ? byLabel : called((name) => `the ${title}`.endsWith(`the ${name}`));
  // The caption of a stream, such as "Humid air" under the heading "Air" or "Enthalpy of the air".
  const subject = ` ${title.split(" of the ").at(-1)} `;
  const captions = spots.filter(({ dataset }) => {
    const words = dataset.caption?.toLowerCase().split(/[:,]/)[0];
    return words && ` ${words} `.includes(subject);
  });
  const between = spots.filter(({ dataset }) => hasOneOf(dataset.inlets) && hasOneOf(dataset.outlets));
  // A line that uses the ends of several parts need not be about any of them.
  const parts = named.length || between.length > 1 ? named : between;
  return [...parts, ...captions, ...spots.filter(({ dataset }) => hasOneOf(dataset.state))];
}
