// Cuts the parts that slides.py writes into screens of 1280 × 720, and moves through them.
// The browser does the cutting, because only it knows how much room the text takes.
(() => {
  const FORWARD = ["ArrowRight", "ArrowDown", "PageDown", " "];
  const BACK = ["ArrowLeft", "ArrowUp", "PageUp"];

  const source = document.getElementById("thermokit-slides").content;
  const deck = add(document.body, "div", { id: "thermokit-deck", className: "mathjax_ignore" });
  /** What each key press shows: a screen, and on it the steps up to one. */
  const stops = [];
  let position = 0;

  function add(parent, tag, properties = {}) {
    return parent.appendChild(Object.assign(document.createElement(tag), properties));
  }

  const isTooWide = (node) => node.scrollWidth > node.clientWidth + 1;
  const isTooTall = (node) => node.scrollHeight > node.clientHeight + 1;

  function shrink(node, isTooLarge, smallest = 10) {
    let size = parseFloat(getComputedStyle(node).fontSize);
    while (isTooLarge() && size > smallest) node.style.fontSize = `${--size}px`;
  }

  function newScreen(part) {
    deck.querySelector(".shown")?.classList.remove("shown");
    const screen = add(deck, "section", { className: "screen shown" });
    screen.dataset.part = part.dataset.part;
    const heading = add(screen, "h2", { textContent: part.parentNode.dataset.heading });
    const main = add(screen, "main");
    const aside = screen.appendChild(part.querySelector(":scope > aside").cloneNode(true));
    aside.onclick = () => aside.classList.toggle("enlarged");
    const footer = add(screen, "footer");
    footer.append(part.querySelector(":scope > cite").cloneNode(true));
    for (const name of new Set([...part.parentNode.children].map((other) => other.dataset.part))) {
      const isTarget = (stop) => stop.part.parentNode === part.parentNode && stop.part.dataset.part === name;
      const button = add(footer, "button", { textContent: name });
      button.onclick = () => show(stops.findIndex(isTarget));
      if (name === part.dataset.part) button.ariaCurrent = "step";
    }
    add(footer, "button", { textContent: "◀", ariaLabel: "Back", onclick: () => show(position - 1) });
    add(footer, "button", { textContent: "▶", ariaLabel: "Forward", onclick: () => show(position + 1) });
    add(footer, "span");
    shrink(heading, () => isTooWide(heading));
    return main;
  }

  const rowsOf = (block) => (block.matches("ul, ol") ? block : block.querySelector("tbody, ul, ol"));

  /** Moves the rows or items that do not fit into a copy of the block, and returns that copy. */
  function overflowOf(block, main) {
    const kept = rowsOf(block);
    if (!kept) return null;
    const rest = block.cloneNode(true);
    const moved = rowsOf(rest);
    moved.replaceChildren();
    const isUneven = () => moved.children.length < Math.min(3, kept.children.length - 1);
    while (kept.children.length > 1 && (isTooTall(main) || isUneven())) moved.prepend(kept.lastElementChild);
    moved.start = (kept.start ?? 1) + kept.children.length;
    return moved.children.length ? rest : null;
  }

  function cut(part) {
    const waiting = [...part.querySelector("main").children];
    const mains = [newScreen(part)];
    while (waiting.length) {
      const main = mains.at(-1);
      const block = main.appendChild(waiting.shift());
      const before = block.previousElementSibling;
      const isTooLarge = () => isTooWide(main) || isTooTall(main);
      shrink(block, () => isTooWide(main));
      if (!isTooTall(main)) continue;
      // Slightly smaller type is better than a table's last rows on a screen of their own.
      const size = block.style.fontSize;
      if (rowsOf(block)) shrink(block, isTooLarge, parseFloat(getComputedStyle(main).fontSize) - 3);
      if (!isTooTall(main)) continue;
      block.style.fontSize = size;
      const isIntroduced = before?.matches("h1, h2, h3, h4") || (before?.matches("p") && block.matches(".wide"));
      const hasRoom = !before || (isIntroduced && block.offsetTop < main.clientHeight / 2);
      if (hasRoom) {
        const rest = overflowOf(block, main);
        shrink(block, isTooLarge);
        if (rest) waiting.unshift(rest);
      } else {
        const moved = isIntroduced && before.previousElementSibling ? [before, block] : [block];
        for (const node of moved) node.remove();
        waiting.unshift(...moved);
      }
      if (!waiting.length) break;
      mains.push(newScreen(part));
      const heading = [...main.querySelectorAll(".step > h3")].at(-1);
      if (heading && !waiting[0].querySelector("h3")) waiting[0].prepend(heading.cloneNode(true));
    }
    for (const main of mains) {
      const steps = [...main.querySelectorAll(":scope > .step")];
      for (const step of steps.length ? steps : [null]) stops.push({ part, main, step });
    }
  }

  function show(wanted) {
    position = Math.max(0, Math.min(stops.length - 1, wanted));
    const { main, step } = stops[position];
    if (deck.contains(document.activeElement)) document.activeElement.blur();
    deck.querySelector(".shown")?.classList.remove("shown");
    deck.querySelector(".enlarged")?.classList.remove("enlarged");
    main.parentNode.classList.add("shown");
    let isLater = false;
    let isPast = false;
    for (const block of main.children) {
      isLater ||= isPast && block.matches(".step");
      isPast ||= block === step;
      block.classList.toggle("later", isLater);
      block.classList.toggle("current", block === step);
    }
    main.parentNode.querySelector("footer > span").textContent = `${position + 1} / ${stops.length}`;
    history.replaceState(null, "", `#${position + 1}`);
  }

  /** Warnings come and go with the sliders. The picture gives way to them, and then the type. */
  function fitExplorer(holder) {
    const main = holder.parentNode;
    for (let step = 0; step <= 28; step++) {
      holder.style.setProperty("--picture-height", `${480 - 8 * step}px`);
      holder.style.setProperty("--explorer-type", `${21 - Math.floor(step / 4)}px`);
      const labels = holder.querySelectorAll(".thermokit-headline div");
      if (holder.offsetHeight <= main.clientHeight && (step >= 16 || ![...labels].some(isTooWide))) break;
    }
  }

  /**
   * Shows a widget that notebook.py has opened. As a cell's output, it could read "model not found"
   * on a busy computer, because ipywidgets stops looking for a model after two seconds.
   */
  async function showExplorer(holder, index) {
    const id = `explorer-${index}`;
    holder.textContent = "Waiting for Python… If the explorer does not appear, reload the page.";
    while (!window.jupyterapp?.widgetManager?.has_model(id)) await new Promise((wake) => setTimeout(wake, 50));
    const manager = window.jupyterapp.widgetManager;
    const view = await manager.create_view(await manager.get_model(id));
    holder.replaceChildren(view.el);
    new ResizeObserver(() => requestAnimationFrame(() => fitExplorer(holder))).observe(holder);
  }

  function onKey(event) {
    const isTyping = event.target.matches?.("input[type=text], textarea");
    if (isTyping && event.key === "Enter") setTimeout(() => event.target.blur());
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.shiftKey && event.key !== " ") return; // Shift and an arrow move a slider
    if (isTyping && !event.key.startsWith("Page")) return;
    const step = FORWARD.includes(event.key) && !event.shiftKey ? 1 : -1;
    const ends = { Home: 0, End: stops.length };
    if (![...FORWARD, ...BACK, ...Object.keys(ends)].includes(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    show(ends[event.key] ?? position + step);
  }

  const fitWindow = () => deck.style.setProperty("--scale", Math.min(innerWidth / 1280, innerHeight / 720));

  // A picture has no size until it is decoded, which a template's content never is.
  const slides = document.importNode(source, true);
  const pictures = [...slides.querySelectorAll("img")].map((picture) => picture.decode());
  Promise.allSettled(pictures).then(() => {
    slides.querySelectorAll("article > section").forEach(cut);
    deck.querySelectorAll(".explorer").forEach(showExplorer);
    fitWindow();
    addEventListener("resize", fitWindow);
    addEventListener("keydown", onKey, true);
    show((parseInt(location.hash.slice(1)) || 1) - 1);
    deck.dataset.stops = stops.length;
  });
})();
