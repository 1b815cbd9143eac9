// @ts-check
// Tables on a narrow screen, and the links from a reading to its rows in the long tables.

/** Gives each row of a table that is too wide its own block, in which each value has its heading. */
function fitTables() {
  const tables = /** @type {HTMLTableElement[]} */ (all("main table:not(.long > *, .equations, .stacked)"));
  const tooWide = tables.filter((table) => {
    const room = table.closest("div:not([style*=inline]), details, main");
    return room && table.tHead && table.checkVisibility() && table.offsetWidth > room.clientWidth + 1;
  });
  for (const table of tooWide) {
    const heads = [...(table.tHead?.rows[0]?.cells ?? [])];
    for (const { cells } of table.tBodies[0]?.rows ?? []) {
      for (const cell of cells.length === heads.length ? cells : []) {
        const head = made("span", { className: "head" }, ...heads[cell.cellIndex].cloneNode(true).childNodes);
        const beforeUnit = head.querySelector("br");
        if (beforeUnit?.nextSibling) head.append(")");
        beforeUnit?.replaceWith(beforeUnit.nextSibling ? " (" : "");
        cell.classList.toggle("empty", !cell.textContent?.trim());
        // A name at the start of a row explains itself, and a label such as 2s does not.
        if (cell.cellIndex || !/\p{L}{4}/u.test(`${cell.textContent}`)) cell.prepend(head);
      }
    }
    table.classList.add("stacked");
  }
}

/** A notebook's link can hold only a heading, so the working gives the rest as `data-at`. */
function linkReadings() {
  for (const link of /** @type {HTMLAnchorElement[]} */ (all("a[data-at]"))) {
    link.search = `table=${link.dataset.at?.replaceAll("+", "").replaceAll(" ", "&")}`;
    delete link.dataset.at;
  }
}

/** With either decimal mark. Thousands have a space, if anything. @param {Element} cell */
const numberIn = (cell) => Number(cell.textContent?.replace("−", "-").replace(",", ".").replace(/\s/g, ""));

/** The item that has this value, or else the two around it. @template Item
 * @param {Item[]} items @param {(item: Item) => number} valueOf @param {number} value */
function around(items, valueOf, value) {
  const sorted = items.toSorted((a, b) => valueOf(a) - valueOf(b));
  const equal = sorted.find((item) => Math.abs(valueOf(item) - value) <= 1e-5 * Math.abs(value));
  const above = sorted.filter((item) => valueOf(item) < value).length;
  const last = Math.min(Math.max(above, 1), sorted.length - 1);
  return equal ? [equal] : sorted.slice(Math.max(last - 1, 0), last + 1);
}

/** Opens the table that the address names, and marks its rows. Returns the first, if there is one.
 * @param {HTMLElement | null} heading */
function showRows(heading) {
  const asked = new URLSearchParams(location.search);
  /** @type {Element[]} */
  const folds = [];
  for (let next = heading?.nextElementSibling; next && !next.matches("h2, h3"); next = next.nextElementSibling) {
    if (next instanceof HTMLElement && next.dataset.table === asked.get("table")) folds.push(next);
  }
  const blocks = folds.flatMap((fold) => [...fold.querySelectorAll("[data-p]")]);
  const inBlocks = blocks.length > 0 && asked.has("p");
  const chosen = inBlocks ? around(blocks, (block) => Number(block.getAttribute("data-p")), Number(asked.get("p"))) : folds;
  const letter = [...asked.keys()].find((name) => name.length === 1 && !(inBlocks && name === "p"));
  const columnIn = (/** @type {HTMLTableElement} */ table) =>
    [...table.rows[0].cells].findIndex((head) => head.querySelector("i")?.textContent === letter);
  const tables = blocks.length && !inBlocks ? [] : chosen.flatMap((part) => [...part.querySelectorAll("table")]);
  // Water has a saturation table for each of the two ways to enter it.
  const entered = tables.filter((table) => columnIn(table) === 0);
  const rows = (entered.length ? entered : tables).flatMap((table) => {
    const column = columnIn(table);
    const valueOf = (/** @type {HTMLTableRowElement} */ row) => numberIn(row.cells[column]);
    return column < 0 ? [] : around([...table.tBodies[0].rows], valueOf, Number(asked.get(`${letter}`)));
  });
  for (const row of rows) row.classList.add("lit");
  for (const shown of rows.length ? rows : chosen) shown.closest("details")?.setAttribute("open", "");
  return rows[0];
}
