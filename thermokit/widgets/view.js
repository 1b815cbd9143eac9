// @ts-check
// Shows the views that Python sends, and sends back what the user does. view.py explains the types.
import { keptRecord } from "./kept.js";

/**
 * @typedef {[name: string, value: string | number]} Change
 * @typedef {{id: string, changes: Change[]}} Request
 * @typedef {{name: string, kind: string, label: string, value: string, refused?: boolean,
 *   options?: [string, string][], slider?: {position: number, last: number},
 *   symbol?: string, unit?: string, mark?: Message, submit?: string, hint?: string,
 *   note?: string, placeholder?: string, address?: string}} Control
 * @typedef {{level: string, lead: string, text: string, html?: string}} Message
 * @typedef {{name: string, label: string, value: string, change: string}} Card
 * @typedef {{controls?: Control[], messages?: Message[], html?: string,
 *   inner?: {name: string, view: View}}} Section
 * @typedef {Section & {name: string, title: string, open: boolean}} Fold
 * @typedef {Section & {classes?: string[], cards?: Card[], tabs?: Control[], picture?: string,
 *   alt?: string, alert?: Message[], folds?: Fold[], answered?: string, intro?: string,
 *   solved?: boolean, keep?: {name: string, record?: object}, after?: Record<string, string>,
 *   reveal?: string, goal?: Section, verdict?: Message[], address?: {entries: string[][], page: number},
 *   pixels?: number, settings?: Change[], download?: {name: string, text: string} | null}} View
 * @typedef {(name: string, value: string | number) => void} Report
 */

/** Milliseconds without an answer, after which the results are marked as out of date. */
const PATIENCE = 500;
/** In pixels: a usual diagram is legible from here up. */
const NARROW = 692;
/** A window this wide may be a projector's, for which the narrow layouts are too tall. */
const WIDE_WINDOW = 1200;
/** The pixels that a finger moves along a slider before it counts as a drag. */
const SLOP = 6;
const ANSWER = "answer-";
const INNER = "inner-";
const NOT_KEPT = {
  level: "caution",
  lead: tr("Not saved:"),
  text: tr("This browser cannot keep your work, so a reload loses it. Write down the data set's number."),
};

/** What Python needs to know of an element's width. @param {Element} element */
export const pixelsOf = ({ clientWidth }) => (clientWidth < NARROW && innerWidth < WIDE_WINDOW ? clientWidth : 0);

/**
 * Builds a widget inside `host`. Pass each view from Python to `receive`.
 * One request is on its way at a time, and later changes wait in order for its answer.
 * @param {HTMLElement} host
 * @param {(request: Request) => void} send
 * @param {string} place tells this site or notebook from others in the browser's storage
 * @param {AbortSignal} [signal] says that the widget is gone
 */
export function mount(host, send, place, signal) {
  const root = add(host, "div");
  root.dataset.waiting = tr("Waiting for Python…"); // view.css shows it
  const showOff = messageList(add(root, "div", "thermokit-off"));
  const showNotKept = messageList(add(root, "div"));
  const showVerdict = messageList(add(root, "div", "thermokit-verdict"));
  const fields = add(root, "fieldset");
  const aim = (/** @type {string} */ name) => report("goal-result", name);
  const showCards = cardList(add(fields, "div", "thermokit-headline"), () => latest.goal && aim);
  const goal = add(fields, "div", "thermokit-goal");
  const showGoal = controlList(add(goal, "div", "thermokit-controls"), report);
  const showGoalMessages = messageList(add(goal, "div"));
  const body = add(fields, "div", "thermokit-body");
  const showIntro = markup(add(body, "div", "thermokit-intro"));
  const showControls = controlList(add(body, "div", "thermokit-controls"), report);
  const results = add(body, "div", "thermokit-results");
  const showTabs = controlList(add(results, "div"), report);
  const stage = add(results, "div", "thermokit-stage");
  const picture = add(stage, "div", "thermokit-picture", { role: "img" });
  const showPicture = markup(picture);
  const alert = add(stage, "div", "thermokit-alert");
  const showAlert = messageList(alert);
  const enlarge = add(results, "button", "thermokit-enlarge", { textContent: tr("Enlarge") });
  enlarge.onclick = () => {
    const isEnlarged = stage.classList.toggle("thermokit-enlarged");
    enlarge.textContent = isEnlarged ? tr("Fit to the screen") : tr("Enlarge");
    report("enlarge", isEnlarged ? "on" : "");
  };
  const showHtml = markup(add(body, "div", "thermokit-answer"));
  const messages = add(fields, "div", "thermokit-messages");
  const showMessages = messageList(messages);
  /** The parts that a view may move, by name. @type {Map<string, ReturnType<typeof movable>>} */
  const parts = new Map(Object.entries({ messages: movable(messages), alert: movable(alert) }));
  const folds = add(fields, "div");
  const showFolds = keyedList(folds, (parent, /** @type {Fold} */ fold) => {
    const update = foldSection(parent, fold, report, place);
    parts.set(fold.name, movable(/** @type {HTMLElement} */ (parent.lastElementChild)));
    return update;
  });

  const client = Math.random().toString(36).slice(2);
  let count = 0;
  let timer = 0;
  let off = "";
  /** @type {Request | null} */
  let sent = null;
  /** @type {Change[]} */
  let waiting = [];
  /** @type {View} */
  let latest = {};
  /** @type {ReturnType<typeof keptRecord> | undefined} */
  let kept;
  let lastChanged = "";
  let pixels = -1;
  new ResizeObserver(() => {
    stage.classList.toggle("thermokit-shrunk", picture.clientWidth < NARROW && !pixelsOf(picture));
    if (!picture.clientHeight || pixels === pixelsOf(picture)) return;
    pixels = pixelsOf(picture);
    if (pixels !== latest.pixels || sent) report("pixels", pixels);
  }).observe(picture);

  /** @type {Report} */
  function report(name, value) {
    if (off) return;
    const last = waiting.at(-1);
    const isAnswer = name.startsWith(ANSWER);
    if (last?.[0] === name && (isAnswer || typeof last[1] === "number")) waiting.pop();
    waiting.push([name, value]);
    if (name !== "pixels") lastChanged = name;
    if (isAnswer) keep();
    sendWaiting();
  }

  /** The changes that Python has not answered yet. */
  const unanswered = () => [...(sent?.changes ?? []), ...waiting];
  const unansweredTyping = () => unanswered().filter(([name]) => name.startsWith(ANSWER));

  /** Saves without waiting for Python, since a reload may come first. */
  function keep() {
    if (!latest.keep) return;
    if (!kept) {
      kept = keptRecord(`thermokit-attempts ${place} ${latest.keep.name}`, signal);
      const record = kept.load();
      if (record) waiting.unshift(["restore", record]);
    }
    const typed = unansweredTyping().map(([name, text]) => [name.slice(ANSWER.length), text]);
    const { record } = latest.keep;
    showNotKept(!record || kept.save(record, Object.fromEntries(typed)) ? [] : [NOT_KEPT]);
  }

  /** @param {string} name */
  const find = (name) => root.querySelector(`.thermokit-${CSS.escape(name)}`);

  /** @param {string} name */
  function reveal(name) {
    const part = find(name);
    const isAbove = (part?.getBoundingClientRect().top ?? 0) < 0;
    part?.scrollIntoView({ block: isAbove ? "start" : "nearest" });
    if (goal.contains(part)) part?.querySelector("input")?.focus();
  }

  function sendWaiting() {
    if (off || sent || !waiting.length) return;
    sent = { id: `${client}-${++count}`, changes: waiting };
    waiting = [];
    root.ariaBusy = "true";
    timer = setTimeout(() => root.classList.add("thermokit-waiting"), PATIENCE);
    send(sent);
  }

  function stopWaiting() {
    sent = null;
    clearTimeout(timer);
    root.ariaBusy = "false";
    root.classList.remove("thermokit-waiting");
  }

  /** @param {View} view */
  function receive(view) {
    latest = view;
    const isOurs = Boolean(sent) && view.answered === sent?.id;
    if (isOurs) stopWaiting();
    keep();
    sendWaiting();
    // These controls are ahead of this view, so it must not move them back.
    const ahead = new Set(unanswered().map(([name]) => name));
    root.classList.add("thermokit-live", ...(view.classes ?? []));
    root.classList.toggle("thermokit-stale", Boolean(view.alert?.length));
    showVerdict(view.verdict);
    showCards(view.cards);
    showGoal(view.goal?.controls, ahead);
    showGoalMessages(view.goal?.messages);
    showIntro(view.intro);
    showControls(view.controls, ahead);
    showTabs(view.tabs, ahead);
    showPicture(view.picture);
    picture.ariaLabel = view.alt ?? "";
    showAlert(view.alert);
    showHtml(view.html);
    showMessages(view.messages);
    showFolds(view.folds, ahead);
    const shown = ["messages", ...(view.folds ?? []).map(({ name }) => name)];
    for (const name of shown) parts.get(name)?.(view.after?.[name] ? find(view.after[name]) : null);
    placeAlert(isOurs);
    if (isOurs && view.reveal) reveal(view.reveal);
    if (isOurs && view.download) save(view.download);
  }

  /** A refusal that would be off the screen, or hide a small picture, stands under the control that caused it. */
  function placeAlert(isAnswer = false) {
    const move = parts.get("alert");
    const wanted = latest.after?.alert;
    if (wanted || !latest.alert?.length) return move?.(wanted ? find(wanted) : null);
    const { top, bottom } = alert.getBoundingClientRect();
    const covered = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;
    const hidesPicture = alert.parentElement === stage && latest.picture && bottom - top > picture.offsetHeight / 4;
    if (!isAnswer || (top >= covered && bottom <= innerHeight && !(latest.pixels && hidesPicture))) return;
    move?.(find(lastChanged));
    if (document.activeElement?.matches(":not([type=range])")) alert.scrollIntoView({ block: "nearest" });
  }

  /** Returns to the look that an earlier view had. @param {Change[]} settings */
  function resume(settings) {
    if (`${settings}` !== `${latest.settings}`) for (const change of settings) report(...change);
  }

  /** Switches the controls off and says why. An empty reason switches them on. @param {string} reason */
  function disable(reason) {
    if (reason === off) return;
    off = reason;
    fields.disabled = Boolean(reason);
    showOff(reason ? [{ level: "caution", lead: tr("Not live:"), text: reason }] : []);
    // What was typed is sent when Python is back. An inner widget waits for its answer.
    waiting = unanswered().filter(([name]) => [ANSWER, INNER].some((start) => name.startsWith(start)));
    stopWaiting();
    receive(latest);
  }

  // A warning that comes and goes during a drag must not keep moving the sliders below it.
  root.addEventListener("input", ({ target }) => {
    const isSlider = target instanceof HTMLInputElement && target.type === "range";
    if (isSlider) messages.style.minHeight = `${messages.offsetHeight}px`;
  });
  root.addEventListener("change", () => (messages.style.minHeight = ""));
  return { receive, disable, resume };
}

/** @param {{name: string, text: string}} file */
function save({ name, text }) {
  const href = `data:image/svg+xml,${encodeURIComponent(text)}`;
  Object.assign(document.createElement("a"), { href, download: name }).click();
}

/**
 * Appends a new element. Its text is set as `textContent`, so it is never read as HTML.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {HTMLElement} parent
 * @param {Tag} tag
 * @param {object} properties
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function add(parent, tag, className = "", properties = {}) {
  const element = document.createElement(tag);
  Object.assign(element, { className }, properties);
  parent.append(element);
  return element;
}

/**
 * Returns a function that puts `node` after another element, or with none, back where it was.
 * @param {HTMLElement} node
 */
function movable(node) {
  const home = new Comment();
  node.before(home);
  /** @type {ChildNode} */
  let placedAfter = home;
  return (/** @type {Element | null} */ anchor) => {
    const before = anchor ?? home;
    if (before !== placedAfter || !node.isConnected) before.after(node); // a move takes the focus away
    placedAfter = before;
  };
}

/** Returns a function that fills `node` with markup that Python has escaped. @param {HTMLElement} node */
function markup(node) {
  let shown = "";
  return (html = "") => {
    if (html !== shown) node.innerHTML = shown = html;
  };
}

/**
 * Returns a function that rebuilds a list when it changes. Screen readers announce the change.
 * @template Item
 * @param {HTMLElement} node
 * @param {(item: Item, index: number, items: Item[]) => void} build
 */
function spokenList(node, build) {
  let shown = "";
  node.role = "status";
  return (/** @type {Item[]} */ items = []) => {
    if (shown === JSON.stringify(items)) return;
    shown = JSON.stringify(items);
    node.replaceChildren();
    items.forEach(build);
  };
}

/** @param {HTMLElement} node */
function messageList(node) {
  return spokenList(node, (/** @type {Message} */ { level, lead, text, html }) => {
    const line = add(node, "div", `thermokit-message thermokit-${level}`);
    add(line, "b", "", { textContent: lead });
    if (html) add(line, "span", "", { innerHTML: ` ${html}` });
    else line.append(` ${text.replace(/(?<=\d) (?=[°%])| (?== )|(?<= =) /g, "\u00a0")}`);
  });
}

/**
 * @param {HTMLElement} node
 * @param {() => ((name: string) => void) | undefined} aiming gives what a press on a result does
 */
function cardList(node, aiming) {
  return spokenList(node, (/** @type {Card} */ { name, label, value, change }) => {
    const card = add(node, "div");
    card.dataset.result = name;
    add(card, "div", "", { textContent: label, title: label });
    const aim = aiming();
    const title = tr("Type a wanted value: {result}", { result: label });
    const holder = aim ? add(card, "button", "", { title, onclick: () => aim(name) }) : card;
    add(holder, "output", "", { name, textContent: value });
    add(card, "span", "", { textContent: change });
  });
}

/**
 * Returns a function that updates a list in place, so that focus and a drag survive each view.
 * @template {{name: string}} Item
 * @param {HTMLElement} node
 * @param {(parent: HTMLElement, item: Item) => (item: Item, ahead: Set<string>) => void} build
 */
function keyedList(node, build) {
  let names = "";
  /** @type {ReturnType<typeof build>[]} */
  let updates = [];
  /** They may have been moved out of `node`. @type {ChildNode[]} */
  let built = [];
  return (/** @type {Item[]} */ items = [], /** @type {Set<string>} */ ahead) => {
    if (names !== items.map((item) => item.name).join()) {
      names = items.map((item) => item.name).join();
      const focused = node.contains(document.activeElement) ? document.activeElement : null;
      const typed = focused instanceof HTMLInputElement && focused.dataset.address ? focused : null;
      if (typed) typed.onblur = null;
      for (const child of built) child.remove();
      node.replaceChildren();
      updates = items.map((item) => build(node, item));
      built = [...node.childNodes];
      const first = node.querySelector("input, select, button");
      const same = typed && node.querySelector(`[data-address="${CSS.escape(`${typed.dataset.address}`)}"]`);
      if (same instanceof HTMLInputElement) {
        // The user has moved on to this box, and may have begun to type.
        same.value = typed?.value ?? "";
        same.dispatchEvent(new Event("input"));
      }
      const next = same ?? first;
      if (focused && next instanceof HTMLElement) next.focus({ preventScroll: true });
    }
    items.forEach((item, index) => updates[index](item, ahead));
  };
}

/**
 * Returns a function that shows another widget in `node`. It is built anew when its name changes.
 * @param {HTMLElement} node @param {Report} report @param {string} place
 */
function innerWidget(node, report, place) {
  let [shown, seen] = ["", ""];
  /** @type {ReturnType<typeof mount> | undefined} */
  let widget;
  return (/** @type {Section["inner"]} */ inner) => {
    if (!inner) return;
    if (inner.name !== shown) {
      node.replaceChildren();
      widget = mount(node, (request) => report(inner.name, JSON.stringify(request)), place);
      [shown, seen] = [inner.name, ""];
    }
    if (seen !== (seen = JSON.stringify(inner.view))) widget?.receive(inner.view);
  };
}

/** @param {HTMLElement} parent @param {Fold} fold @param {Report} report @param {string} place */
function foldSection(parent, { name, title }, report, place) {
  const details = add(parent, "details", `thermokit-${name}`);
  const summary = add(details, "summary", "", { textContent: title });
  summary.onclick = () => report(name, details.open ? "" : "on");
  const controls = add(details, "div", "thermokit-controls");
  const showControls = controlList(controls, report);
  const showMessages = messageList(add(details, "div", `thermokit-${name}-messages`));
  const content = add(details, "div", "thermokit-content");
  const showHtml = markup(content);
  const showInner = innerWidget(add(details, "div"), report, place);
  if (name === "hints") content.after(controls); // its buttons answer the hint above them
  return (/** @type {Fold} */ fold, /** @type {Set<string>} */ ahead) => {
    if (!ahead.has(name)) details.open = fold.open;
    if (summary.textContent !== fold.title) summary.textContent = fold.title;
    showControls(fold.controls, ahead);
    showMessages(fold.messages);
    showHtml(fold.html);
    showInner(fold.inner);
  };
}

/** @param {HTMLElement} node @param {Report} report */
function controlList(node, report) {
  return keyedList(node, (parent, /** @type {Control} */ first) => {
    const { name, kind } = first;
    const holder = add(parent, "div", `thermokit-control thermokit-${kind} thermokit-${name}`);
    const update = CONTROLS[kind](holder, first, (value) => report(name, value));
    const { submit, hint, note } = first;
    if (submit) holder.addEventListener("keydown", ({ key }) => key === "Enter" && report(submit, name));
    if (hint) {
      // Tab goes from answer to answer. A keyboard asks with "Give me a hint".
      const ariaLabel = tr("Hint for {answer}", { answer: first.label });
      const properties = { textContent: tr("Hint"), ariaLabel, tabIndex: -1 };
      add(holder, "button", "", { ...properties, onclick: () => report(hint, "") });
    }
    const showMark = hint || note ? messageList(add(holder, "div", "thermokit-mark")) : () => {};
    if (note) add(holder, "small", "", { textContent: note });
    return (control, ahead) => {
      update(control, ahead.has(name));
      showMark(control.mark ? [control.mark] : []);
    };
  });
}

/**
 * Builds one control, and returns the function that updates it.
 * @typedef {(holder: HTMLElement, control: Control, report: (value: string | number) => void)
 *   => (control: Control, isAhead: boolean) => void} Builder
 */

/**
 * A browser moves a slider as soon as a finger lands on it, even if the finger then scrolls the
 * page. So a touch counts only once it has moved along the slider, or has ended as a tap.
 * @param {HTMLInputElement} range @param {() => void} slide
 */
function onSlide(range, slide) {
  /** @type {{x: number, y: number, value: string, scrolls: boolean} | null} */
  let touch = null;
  function accept() {
    const hasMoved = touch && !touch.scrolls && touch.value !== range.value;
    touch = null;
    if (hasMoved) slide();
  }
  range.onpointerdown = ({ pointerType, x, y }) => {
    touch = pointerType === "mouse" ? null : { x, y, value: range.value, scrolls: false };
  };
  range.onpointermove = ({ x, y }) => {
    if (touch && Math.abs(x - touch.x) > Math.max(SLOP, Math.abs(y - touch.y))) accept();
  };
  range.onpointercancel = () => {
    if (touch) [touch.scrolls, range.value] = [true, touch.value];
  };
  range.onpointerup = ({ y }) => {
    if (touch && Math.abs(y - touch.y) > 2 * SLOP) range.value = touch.value;
    accept();
  };
  range.addEventListener("touchend", accept, { passive: true });
  range.oninput = () => {
    if (!touch) slide();
    else if (touch.scrolls) range.value = touch.value;
  };
}

/** A typed box, with a slider if the control has one. @type {Builder} */
function typedBox(holder, { name, kind, label, value, slider, symbol, unit, address }, report) {
  add(holder, "span", "", { textContent: label });
  const before = symbol === undefined ? null : add(holder, "span", "thermokit-symbol");
  if (before) before.innerHTML = symbol ?? "";
  const range = slider && add(holder, "input", "", { type: "range", max: `${slider.last}` });
  const box =
    kind === "box"
      ? add(holder, "input", "", { type: "text", size: Math.max(10, value.length) })
      : add(holder, "textarea", "", { rows: Math.max(3, Math.ceil(value.length / 30)) });
  if (address) box.dataset.address = address;
  if (unit !== undefined) add(holder, "span", "thermokit-unit", { textContent: unit });
  const ariaLabel = [label, before?.textContent, unit].filter(Boolean).join(" ");
  const title = kind === "lines" ? "" : address ? label : tr("Type, then press Enter");
  Object.assign(box, { ariaLabel, title, spellcheck: false, autocapitalize: "off" });
  let typing = false;
  const enter = () => {
    if (typing) report(box.value);
    typing = false;
  };
  // An answer is reported key by key: a reload, or a tap on some phones, leaves the focus in its box.
  box.oninput = () => (name.startsWith(ANSWER) ? report(box.value) : (typing = true));
  box.onblur = enter;
  box.onkeydown = (event) => {
    if (event.key !== "Enter" || event.isComposing || kind === "lines") return;
    event.preventDefault();
    enter();
  };
  if (range) {
    range.ariaLabel = label;
    onSlide(range, () => {
      typing = false;
      report(range.valueAsNumber);
    });
  }
  return (control, isAhead) => {
    const dragging = range && range === document.activeElement;
    const isNew = box.value !== control.value; // setting the same text would move the caret
    if (isNew && !typing && (dragging || !isAhead)) box.value = control.value;
    if (kind === "lines") box.setAttribute("rows", `${Math.min(box.value.split("\n").length + 1, 16)}`);
    box.placeholder = control.placeholder ?? "";
    box.ariaInvalid = `${Boolean(control.refused)}`;
    if (range) range.ariaValueText = control.value;
    if (range && !isAhead) range.value = `${control.slider?.position}`;
  };
}

/** @type {Record<string, Builder>} */
const CONTROLS = {
  box: typedBox,
  area: typedBox,
  lines: typedBox,
  heading(holder, { label }) {
    add(holder, "b", "", { textContent: label });
    return () => {};
  },
  menu(holder, { label }, report) {
    add(holder, "span", "", { textContent: label });
    const select = add(holder, "select", "", { ariaLabel: label });
    select.onchange = () => report(select.value);
    let shown = "";
    return ({ options = [], value }, isAhead) => {
      if (isAhead) return;
      if (shown !== `${options}`) {
        select.replaceChildren(...options.map(([value, text]) => new Option(text, value)));
      }
      shown = `${options}`;
      select.value = value;
    };
  },
  tabs(holder, { label, options = [] }, report) {
    Object.assign(holder, { role: "group", ariaLabel: label });
    const buttons = options.map(([value, textContent]) =>
      add(holder, "button", "", { value, textContent, onclick: () => report(value) }),
    );
    return ({ value }) => buttons.forEach((tab) => (tab.ariaPressed = `${tab.value === value}`));
  },
  check(holder, { label }, report) {
    const line = add(holder, "label");
    const box = add(line, "input", "", { type: "checkbox" });
    line.append(label);
    box.onchange = () => report(box.checked ? "on" : "");
    return ({ value }, isAhead) => {
      if (!isAhead) box.checked = Boolean(value);
    };
  },
  button(holder, { label }, report) {
    add(holder, "button", "", { textContent: label, onclick: () => press() });
    function press() {
      // On some phones a tap leaves the focus in a box, whose text is then not yet entered.
      if (document.activeElement instanceof HTMLTextAreaElement) document.activeElement.blur();
      report("");
    }
    return () => {};
  },
};
