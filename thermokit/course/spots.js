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
  const [owner, balance] = `${label}`.split(", "); // as in "Tank, mass"
  const title = heading.toLowerCase();
  const called = (/** @type {(name: string) => boolean} */ fits) =>
    spots.filter(({ dataset }) => dataset.name && fits(dataset.name.toLowerCase()));
  const byLabel = called((name) => name === label || (Boolean(balance) && ` ${name}`.endsWith(` ${owner}`)));
  const named = byLabel.length ? byLabel : called((name) => `the ${title}`.endsWith(`the ${name}`));
  // The caption of a stream, such as "Humid air" under the heading "Air" or "Enthalpy of the air".
  const subject = ` ${title.split(" of the ").at(-1)} `;
  const captions = spots.filter(({ dataset }) => {
    const words = dataset.caption?.toLowerCase().split(/[:,]/)[0];
    return words && ` ${words} `.includes(subject);
  });
  // A line may use both ends of a part and not be about it. It is if it finds the outlet, or names it.
  const isMentioned = (/** @type {SVGElement} */ { dataset }, /** @type {string} */ words) =>
    dataset.name?.toLowerCase().match(/(?<!\p{L})\p{L}{4,7}/gu)?.some((stem) => words.includes(stem));
  const between = spots.filter(
    (spot) =>
      hasOneOf(spot.dataset.inlets) &&
      hasOneOf(spot.dataset.outlets) &&
      (spot.dataset.outlets?.split(" ").includes(states[0]) || isMentioned(spot, `${label} ${title}`)),
  );
  const touched = spots.filter((spot) => hasOneOf(spot.dataset.inlets) || hasOneOf(spot.dataset.outlets));
  const mentioned = touched.filter((spot) => isMentioned(spot, `${label}`));
  const parts = [named, between, mentioned.length === 1 ? mentioned : []].find((found) => found.length) ?? [];
  return [...parts, ...captions, ...spots.filter(({ dataset }) => hasOneOf(dataset.state))];
}
