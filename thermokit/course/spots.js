// @ts-check
// Shared by the site and the slides.

/** What follows the last of these small words in a title, or else the title.
 * @param {string} title @param {string} words with commas between them */
function after(title, words) {
  const ends = words.split(",").map((word) => ` ${title}`.split(` ${word.trim()} `).at(-1)?.trim() ?? title);
  return ends.reduce((shortest, end) => (end.length < shortest.length ? end : shortest));
}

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
  // A long name may have a hyphen where its line broke.
  const called = (/** @type {(name: string) => boolean} */ fits) =>
    spots.filter(({ dataset }) => dataset.name && fits(dataset.name.toLowerCase().replace("- ", "")));
  // What kind of part it is comes last in English, and first in some languages.
  const isOwner = (/** @type {string} */ name) => ` ${name}`.endsWith(` ${owner}`) || name.startsWith(`${owner} `);
  // Translators: all the words that can stand before a part's name, with commas between them.
  const articles = tr("the").split(",");
  const topic = title.split(", ")[0]; // "State 4, outlet of the pump" is about a state
  const named = [
    called((name) => name === label || (Boolean(balance) && name === owner)),
    called((name) => Boolean(balance) && isOwner(name)),
    called((name) => name === title || articles.some((word) => ` ${topic}`.endsWith(` ${word.trim()} ${name}`))),
  ];
  // Translators: all its forms, as in "Enthalpy of the air", with commas between them.
  const ofThe = tr("of the");
  const subject = title.match(/\((.+)\)$/)?.[1] ?? after(title, ofThe);
  // The caption of a stream, such as "Humid air" under the heading "Air", "Enthalpy of the air" or "Enthalpy (air)".
  const captions = spots.filter(({ dataset }) => {
    const words = dataset.caption?.toLowerCase().split(/[:,]/)[0];
    return words && ` ${words} `.includes(` ${subject} `);
  });
  // A line may use both ends of a part and not be about it. It is if it finds the outlet, or names it.
  const isMentioned = (/** @type {SVGElement} */ { dataset }, /** @type {string} */ words) =>
    dataset.name?.toLowerCase().match(/(?<!\p{L})\p{L}{4,7}/gu)?.some((stem) => new RegExp(`(?<!\\p{L})${stem}`, "u").test(words));
  const between = spots.filter(
    (spot) =>
      hasOneOf(spot.dataset.inlets) &&
      hasOneOf(spot.dataset.outlets) &&
      (spot.dataset.outlets?.split(" ").includes(states[0]) || isMentioned(spot, `${label} ${title}`)),
  );
  const touched = spots.filter((spot) => hasOneOf(spot.dataset.inlets) || hasOneOf(spot.dataset.outlets));
  const mentioned = touched.filter((spot) => isMentioned(spot, `${label}`));
  const parts = [...named, between, mentioned.length === 1 ? mentioned : []].find((found) => found.length) ?? [];
  return [...parts, ...captions, ...spots.filter(({ dataset }) => hasOneOf(dataset.state))];
}
