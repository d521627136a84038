const NEWEST_FORMAT = 2;

/** Whether every figure is about the whole summary, and that is short. Then the page needs no table of its own. */
function isBrief(data) {
  return data.rowCount <= PAGE_ROWS && data.figures.every((figure) => figure.rows.length === data.rowCount);
}

/** Whether the figure's rows of the summary are set right below it. */
function carriesRows(figure, data) {
  const count = figure.rows.length;
  return count > 0 && count <= PAGE_ROWS && (count < data.rowCount || isBrief(data));
}

function showFigures(page, data) {
  const rows = (figure) => (carriesRows(figure, data) ? rowsDisplay(data.columns, figure.rows) : "");
  const figures = figureSection("figure", data.figures, rows);
  page.append(figures.element, cappedAside(data));
  figures.show(0);
  if (!isBrief(data)) {
    const opener = figureOpener(data.figures, figures, (figure) => carriesRows(figure, data));
    page.append(summaryBrowser("Summary", data.columns, data.rowCount, opener));
  }
}

/** For data that have no answer in words, such as all in format 1. */
function showWithoutAnswer(page, data) {
  if (data.warnings.length > 0) {
    page.append(warningsBox(data.warnings));
  }
  if (data.figures.length > 0) {
    showFigures(page, data);
  } else if (data.rowCount === 0) {
    page.append(aside("The summary has no rows."));
  } else {
    page.append(aside("This result has no figure."),
      data.rowCount === 1 ? rowsDisplay(data.columns, [0]) : summaryBrowser("Summary", data.columns, data.rowCount, () => null));
  }
}

function start(page, data) {
  // Asked first, so that a report gets its answer even if drawing fails.
  if (parent !== window) {
    serveReport(page);
  }
  if (data.format > NEWEST_FORMAT) {
    page.append("A later release of Redraw saved this view. Update Redraw, or run the analysis again.");
    return;
  }
  document.title = `${data.title} – Redraw`;
  page.append(element("h1", { className: data.answer ? "over-answer" : "" }, data.title));
  (data.answer ? showAnswer : showWithoutAnswer)(page, data);
}

start(document.getElementById("page"), JSON.parse(document.getElementById("data").textContent));
