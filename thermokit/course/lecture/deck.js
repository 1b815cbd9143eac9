// Moves through the screens that slides.py writes. spots.js comes before it.
/* global spotsOf */
const FORWARD = ["ArrowRight", "ArrowDown", "PageDown", " "];
const BACK = ["ArrowLeft", "ArrowUp", "PageUp"];
const SMALLEST_TYPE = 10;

const deck = add(document.body, "div", { id: "thermokit-deck", className: "mathjax_ignore" });
const slides = document.getElementById("thermokit-slides");
const topics = [...document.importNode(slides.content, true).children];
const overview = add(deck, "nav", { className: "overview", ariaLabel: tr("Overview"), hidden: true });
/** What each key press shows: a screen, and on it the steps up to one. */
const stops = topics.flatMap(stopsOf);
let position = 0;
document.documentElement.lang = slides.lang;

function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

const isTooWide = (node) => node.scrollWidth > node.clientWidth + 1;
const isTooTall = (node) => node.scrollHeight > node.clientHeight + 1;

function shrink(node, isTooLarge) {
  let size = parseFloat(getComputedStyle(node).fontSize);
  while (isTooLarge() && size > SMALLEST_TYPE) node.style.fontSize = `${--size}px`;
}

function stopsOf(topic) {
  const [plants, ...screens] = topic.children;
  plants.onclick = toggleSchematic;
  const parts = new Map(screens.map(({ dataset }) => [dataset.part, dataset.title]));
  const addParts = (parent, current) => {
    for (const [part, textContent] of parts) {
      const onclick = () => jump(stops.findIndex((stop) => stop.topic === topic && stop.screen.dataset.part === part));
      add(parent, "button", { textContent, onclick, ariaCurrent: part === current ? "step" : null });
    }
  };
  const own = screens.flatMap((screen) => {
    deck.appendChild(screen).className = "screen";
    screen.prepend(add(screen, "h2", { textContent: topic.dataset.heading }));
    const footer = add(screen, "footer");
    add(footer, "button", { textContent: tr("Overview"), onclick: toggleOverview });
    if (plants.firstChild) add(footer, "button", { textContent: tr("Schematic"), onclick: toggleSchematic });
    add(footer, "i");
    addParts(footer, screen.dataset.part);
    add(footer, "button", { textContent: "◀", ariaLabel: tr("Back"), onclick: () => show(position - 1) });
    add(footer, "button", { textContent: "▶", ariaLabel: tr("Forward"), onclick: () => show(position + 1) });
    add(footer, "span");
    const steps = [...screen.querySelectorAll("main > .step")];
    return (steps.length ? steps : [null]).map((step) => ({ topic, plants, screen, step }));
  });
  const row = add(overview, "div");
  add(row, "button", { textContent: topic.dataset.heading, onclick: () => jump(stops.indexOf(own[0])) });
  if (parts.size > 1) addParts(row);
  add(row, "span", { textContent: trN("{n} step", "{n} steps", own.length) });
  return own;
}

function toggleOverview() {
  overview.hidden = !overview.hidden;
  const here = overview.children[topics.indexOf(stops[position].topic)];
  for (const row of overview.children) row.ariaCurrent = row === here ? "location" : null;
  here.firstChild.focus();
}

function toggleSchematic() {
  const { screen, plants } = stops[position];
  if (!plants.firstChild || screen.dataset.plant === "alone") return;
  if (plants.classList.toggle("enlarged") || screen.dataset.plant) screen.children[1].after(plants);
  else plants.remove();
}

/** The browser's Back returns from a jump. */
function jump(wanted) {
  history.pushState(null, "", location.href);
  show(wanted);
}

function show(wanted) {
  position = Math.max(0, Math.min(stops.length - 1, wanted));
  const { screen, step, plants } = stops[position];
  const [heading, main] = screen.children;
  if (deck.contains(document.activeElement)) document.activeElement.blur();
  overview.hidden = true;
  deck.querySelector(".shown")?.classList.remove("shown");
  screen.classList.add("shown");
  if (screen.dataset.plant) main.after(plants);
  else plants.remove();
  plants.classList.toggle("enlarged", screen.dataset.plant === "alone");
  let last = null;
  let isLater = false;
  for (const block of main.children) {
    if (block.matches(".step")) [isLater, last] = [isLater || last === step, block];
    block.classList.toggle("later", isLater);
    block.classList.toggle("current", Boolean(step) && last === step);
  }
  shrink(heading, () => isTooWide(heading));
  if (!main.querySelector(".explorer")) {
    shrink(main, () => isTooTall(main));
    for (const block of main.children) shrink(block, () => block.scrollWidth > main.clientWidth + 1);
  }
  light(main, plants);
  screen.querySelector("footer > span").textContent = `${position + 1} / ${stops.length}`;
  // The error's screen keeps the place, for the reload that follows the correction.
  if (screen.dataset.part !== "Error") history.replaceState(null, "", `#${position + 1}`);
}

function light(main, plants) {
  const current = [...main.querySelectorAll(":scope > .current[data-section]")];
  const section = [...main.querySelectorAll(`:scope > [data-section="${current[0]?.dataset.section}"]`)];
  const heading = section[0]?.querySelector("h3")?.textContent;
  const spots = (blocks, picture) =>
    blocks.flatMap((block) => [...block.querySelectorAll(".line")]).flatMap((line) => spotsOf(line, picture, heading));
  for (const lit of plants.querySelectorAll(".lit")) lit.classList.remove("lit");
  for (const picture of plants.children) for (const spot of spots(current, picture)) spot.classList.add("lit");
  const near = plants.querySelector(".near");
  if (!near) return;
  // The region holds still through a screen or a section, if all that this is about fits in it.
  const withParts = (lit) => [...near.querySelectorAll("rect")].filter((spot) => {
    const ends = `${spot.dataset.inlets} ${spot.dataset.outlets}`.split(" ");
    return lit.includes(spot) || lit.some(({ dataset }) => dataset.state && ends.includes(dataset.state));
  });
  const wanted = [[...main.children], section, current].map((blocks) => spots(blocks, near));
  plants.classList.add("region");
  const fits = wanted.flatMap((lit) => [withParts(lit), lit]).some((each) => frame(near, each));
  plants.classList.toggle("region", fits);
}

/** Shows the region around these spots, if there are any and they fit in it. */
function frame(figure, spots) {
  const svg = figure.firstChild;
  svg.dataset.whole ??= svg.getAttribute("viewBox");
  const whole = svg.dataset.whole.split(" ").map(Number);
  const room = [figure.clientWidth, figure.clientHeight].map((pixels) => pixels / figure.dataset.scale);
  const corner = [["x", "width"], ["y", "height"]].map(([at, length], axis) => {
    const low = Math.min(...spots.map((spot) => spot[at].baseVal.value));
    const high = Math.max(...spots.map((spot) => spot[at].baseVal.value + spot[length].baseVal.value));
    const [start, spare] = [whole[axis], whole[axis + 2] - room[axis]];
    if (!spots.length || high - low > room[axis]) return NaN;
    return spare < 0 ? start + spare / 2 : Math.max(start, Math.min((low + high - room[axis]) / 2, start + spare));
  });
  if (corner.some(isNaN)) return false;
  svg.setAttribute("viewBox", [...corner, ...room].join(" "));
  const edge = figure.getBoundingClientRect();
  for (const words of svg.querySelectorAll("g")) {
    const { left, right, top, bottom } = words.getBoundingClientRect();
    const isCut = left < edge.left || right > edge.right || top < edge.top || bottom > edge.bottom;
    words.style.visibility = isCut ? "hidden" : "";
  }
  return true;
}

/**
 * Shows a widget that notebook.py has opened. As a cell's output, it could read "model not found"
 * on a busy computer, because ipywidgets stops looking for a model after two seconds.
 */
async function showExplorer(holder, index) {
  const id = `explorer-${index}`;
  holder.textContent = tr("The explorer is starting…");
  try {
    while (!window.jupyterapp?.widgetManager?.has_model(id)) {
      if (window.jupyterapp?.widgetManager?.kernel?.status === "dead") throw new Error(tr("Python has stopped"));
      await new Promise((wake) => setTimeout(wake, 50));
    }
    const manager = window.jupyterapp.widgetManager;
    holder.replaceChildren((await manager.create_view(await manager.get_model(id))).el);
  } catch (error) {
    holder.textContent = tr("The explorer cannot be shown ({reason}). Reload the page.", { reason: error.message });
  }
}

function onKey(event) {
  const isTyping = event.target.matches?.("input[type=text], textarea");
  if (isTyping && event.key === "Enter") setTimeout(() => event.target.blur());
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (isTyping && !event.key.startsWith("Page")) return;
  const step = FORWARD.includes(event.key) && !event.shiftKey ? 1 : -1;
  const ends = { Home: 0, End: stops.length };
  const isMove = [...FORWARD, ...BACK, ...Object.keys(ends)].includes(event.key);
  const letter = event.target.matches?.("select") ? "" : event.key.toLowerCase(); // a menu searches by letters
  if (letter === "o" || (event.key === "Escape" && !overview.hidden)) toggleOverview();
  else if (letter === "s") toggleSchematic();
  else if (!isMove || (event.shiftKey && event.key !== " ")) return; // Shift and an arrow move a slider
  else if (overview.hidden) show(ends[event.key] ?? position + step);
  else if (event.key === " ") return; // it presses the button
  else moveInOverview(event.key, step);
  event.preventDefault();
  event.stopPropagation();
}

function moveInOverview(key, step) {
  const isAcross = key === "ArrowLeft" || key === "ArrowRight";
  const buttons = [...overview.querySelectorAll(isAcross ? "button" : "button:first-child")];
  const focused = isAcross ? document.activeElement : document.activeElement.parentNode.firstChild;
  buttons.at({ Home: 0, End: -1 }[key] ?? (buttons.indexOf(focused) + step) % buttons.length).focus();
}

const fitWindow = () => deck.style.setProperty("--scale", Math.min(innerWidth / 1280, innerHeight / 720));
const showAddress = () => show((parseInt(location.hash.slice(1)) || 1) - 1);

// Voilà stops a page's kernel only if the request repeats this cookie, which it never sets itself.
if (!/\b_xsrf=/.test(document.cookie)) {
  const digits = crypto.getRandomValues(new Uint8Array(16)).reduce((all, n) => all + (n % 16).toString(16), "");
  document.cookie = `_xsrf=${digits}; path=/; SameSite=Strict`;
}
const pictures = [...deck.querySelectorAll("img")].map((picture) => picture.decode());
Promise.allSettled([...pictures, document.fonts.load('1em "Lecture Math"')]).then(() => {
  deck.querySelectorAll(".explorer").forEach(showExplorer);
  fitWindow();
  addEventListener("resize", fitWindow);
  addEventListener("keydown", onKey, true);
  addEventListener("popstate", showAddress);
  showAddress();
  deck.dataset.stops = stops.length;
});
