const PAGE_ROWS = 25;
const MOST_REPORTED_ROWS = 1000;

/** Sorts the columns by how these rows are best shown: what all of them share is said once. */
function arrange(columns, rows) {
  const filled = columns.filter((column) => rows.some((row) => column.cells[row] !== ""));
  const isShared = (column) =>
    column.role !== "result" && rows.every((row) => column.cells[row] === column.cells[rows[0]]);
  const varying = filled.filter((column) => !isShared(column));
  return {
    shared: filled.filter(isShared),
    tabled: varying.filter((column) => column.role !== "notes"),
    notes: varying.find((column) => column.role === "notes"),
  };
}

function fullText(column, row) {
  return (column.unrounded ?? column.cells)[row];
}

function factList(className, columns, row) {
  const fact = (column) => element("div", { className: column.role },
    element("dt", {}, column.name), element("dd", { title: fullText(column, row) }, column.cells[row]));
  return element("dl", { className }, ...columns.map(fact));
}

/** One row of the summary, with its notes on a line of their own. */
function rowGroup(layout, row, onOpen) {
  const cell = (column, index) => element("td", { className: column.role, title: fullText(column, row) },
    index === 0 && onOpen
      ? element("button", { onclick: onOpen, title: "Show the figure" }, column.cells[row])
      : column.cells[row]);
  const note = layout.notes?.cells[row];
  const noteCell = element("td", { className: "notes", colSpan: layout.tabled.length }, element("div", {}, note ?? ""));
  return element("tbody", {}, element("tr", {}, ...layout.tabled.map(cell)), note ? element("tr", {}, noteCell) : null);
}

function scrollingTable(headings, groups) {
  const table = element("table", {}, element("thead", {}, element("tr", {}, ...headings)));
  groups.forEach((group) => table.append(group));
  return element("div", { className: "scroll" }, table);
}

/** A few rows, all at once. */
function rowsDisplay(columns, rows) {
  const layout = arrange(columns, rows);
  const headings = layout.tabled.map((column) => element("th", { className: column.role }, column.name));
  const results = rows.length === 1
    ? factList("results", layout.tabled, rows[0])
    : scrollingTable(headings, rows.map((row) => rowGroup(layout, row, null)));
  return element("div", {}, layout.tabled.length > 0 ? results : null, factList("shared", layout.shared, rows[0]));
}

/** Missing cells come last in either direction. */
function rowOrder(column, direction) {
  const collator = new Intl.Collator("en", { numeric: true });
  const compare = column.role === "label" ? collator.compare : (a, b) => Number(a) - Number(b) || 0;
  return (first, second) => {
    const [a, b] = [fullText(column, first), fullText(column, second)];
    return a === "" || b === "" ? (a === "") - (b === "") : direction * compare(a, b);
  };
}

/** All rows, to be searched, sorted and paged. opener(row) gives what shows that row's figure, if it has one. */
function summaryBrowser(title, columns, rowCount, opener, sorted = null) {
  const allRows = Array.from({ length: rowCount }, (_, row) => row);
  const layout = arrange(columns, allRows);
  const searched = [...layout.tabled.filter((column) => column.role === "label"), ...(layout.notes ? [layout.notes] : [])];
  const state = { query: "", sorted, direction: 1, first: 0, pageRows: PAGE_ROWS };
  const body = element("div");
  const position = element("span", { className: "aside" });
  const previous = stepButton("‹", "Previous rows", () => update({ first: state.first - PAGE_ROWS }));
  const next = stepButton("›", "Next rows", () => update({ first: state.first + PAGE_ROWS }));
  const search = element("input", {
    className: "control",
    type: "search",
    placeholder: "Find",
    ariaLabel: "Find rows",
    oninput: () => update({ query: search.value.toLowerCase(), first: 0 }),
  });

  function heading(column) {
    const isSorted = state.sorted === column;
    const onclick = () => update({ sorted: column, direction: isSorted ? -state.direction : 1, first: 0 });
    const made = element("th", { className: column.role }, element("button", { onclick, title: "Sort" }, column.name));
    made.setAttribute("aria-sort", isSorted ? (state.direction > 0 ? "ascending" : "descending") : "none");
    return made;
  }

  function update(change) {
    Object.assign(state, change);
    const matches = (row) => searched.some((column) => column.cells[row].toLowerCase().includes(state.query));
    const rows = allRows.filter((row) => state.query === "" || matches(row));
    if (state.sorted) {
      rows.sort(rowOrder(state.sorted, state.direction));
    }
    const shown = rows.slice(state.first, state.first + state.pageRows);
    const last = state.first + shown.length;
    const total = counted(rows.length, state.query ? "matching row" : "row");
    position.textContent = shown.length < rows.length ? `${grouped(state.first + 1)}–${grouped(last)} of ${total}` : total;
    previous.disabled = state.first === 0;
    next.disabled = last === rows.length;
    const scrolled = body.firstChild?.scrollLeft ?? 0;
    body.replaceChildren(scrollingTable(layout.tabled.map(heading), shown.map((row) => rowGroup(layout, row, opener(row)))));
    body.firstChild.scrollLeft = scrolled;
  }

  addEventListener("beforeprint", () => update({ first: 0, pageRows: rowCount }));
  addEventListener("beforereport", () => update({ first: 0, pageRows: MOST_REPORTED_ROWS }));
  addEventListener("afterprint", () => update({ pageRows: PAGE_ROWS }));
  update({});
  const controls = rowCount > PAGE_ROWS ? [search, previous, next] : [];
  return element("section", { id: title.toLowerCase() },
    element("div", { className: "bar" }, element("h2", {}, title), position, ...controls),
    body,
    factList("shared", layout.shared, 0));
}
