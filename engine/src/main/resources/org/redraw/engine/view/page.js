const NEWEST_FORMAT = 1;

/** Each takes a figure, and a function with which its controls can show another drawing of it. */
const DRAWINGS = {
  histogram: histogramDrawing,
  scatter: scatterDrawing,
  region: regionDrawing,
  bars: barsDrawing,
  intervals: intervalsDrawing,
  heatMap: heatMapDrawing,
};

/** Whether every figure is about the whole summary, and that is short. Then the page needs no table of its own. */
function isBrief(data) {
  return data.rowCount <= PAGE_ROWS && data.figures.every((figure) => figure.rows.length === data.rowCount);
}

/** Whether the figure's rows of the summary are set right below it. */
function carriesRows(figure, data) {
  const count = figure.rows.length;
  return count > 0 && count <= PAGE_ROWS && (count < data.rowCount || isBrief(data));
}

function warningsBox(warnings) {
  // In a small panel the open list would push the figure out of sight. A frame that is still hidden has no height.
  const open = innerHeight === 0 || innerHeight > 420;
  const box = element("details", { className: "warnings", open },
    element("summary", {}, counted(warnings.length, "warning")),
    element("ul", {}, ...warnings.map((warning) => element("li", {}, warning))));
  addEventListener("beforeprint", () => (box.open = true));
  return box;
}

function figureSection(data) {
  const frame = chartFrame();
  const rows = element("div");
  const chooser = element("select", { ariaLabel: "Figure", onchange: () => show(chooser.selectedIndex) },
    ...data.figures.map((figure) => element("option", {}, figure.title)));
  const previous = stepButton("‹", "Previous figure", () => show(chooser.selectedIndex - 1));
  const next = stepButton("›", "Next figure", () => show(chooser.selectedIndex + 1));
  const position = element("span", { className: "aside" });

  function show(index) {
    const figure = data.figures[index];
    chooser.selectedIndex = index;
    position.textContent = `Figure ${index + 1} of ${data.figures.length}`;
    previous.disabled = index === 0;
    next.disabled = index === data.figures.length - 1;
    frame.show(DRAWINGS[figure.kind](figure, frame.show));
    rows.replaceChildren(carriesRows(figure, data) ? rowsDisplay(data.columns, figure.rows) : "");
  }

  const heading = data.figures.length > 1 ? [chooser, position, previous, next] : [element("h2", {}, data.figures[0].title)];
  const capped = data.figuresCapped ? aside(`Only the first ${data.figures.length} figures are kept.`) : null;
  const section = element("section", { id: "figure" }, element("div", { className: "bar" }, ...heading), capped, frame.element, rows);
  return { element: section, show };
}

function showFigures(page, data) {
  const figures = figureSection(data);
  page.append(figures.element);
  figures.show(0);
  if (isBrief(data)) {
    return;
  }
  const links = data.figures.flatMap((figure, index) =>
    carriesRows(figure, data) ? figure.rows.map((row) => [row, index]) : []);
  const figureOfRow = new Map(links.reverse());
  const open = (row) => {
    figures.show(figureOfRow.get(row));
    figures.element.scrollIntoView();
  };
  page.append(summaryBrowser(data.columns, data.rowCount, (row) => (figureOfRow.has(row) ? () => open(row) : null)));
}

function showResult(page, data) {
  document.title = `${data.title} – Redraw`;
  page.append(element("h1", {}, data.title));
  if (data.warnings.length > 0) {
    page.append(warningsBox(data.warnings));
  }
  if (data.figures.length > 0) {
    showFigures(page, data);
  } else if (data.rowCount === 0) {
    page.append(aside("The summary has no rows."));
  } else {
    page.append(aside("This result has no figure."),
      data.rowCount === 1 ? rowsDisplay(data.columns, [0]) : summaryBrowser(data.columns, data.rowCount, () => null));
  }
}

function start(page, data) {
  if (data.format <= NEWEST_FORMAT) {
    showResult(page, data);
  } else {
    page.append("A later release of Redraw saved this view. Update Redraw, or run the analysis again.");
  }
}

start(document.getElementById("page"), JSON.parse(document.getElementById("data").textContent));
