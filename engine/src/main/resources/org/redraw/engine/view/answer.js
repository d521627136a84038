/** The lines of one statistic as a figure of intervals, the largest estimate first. A set in pieces shows its whole reach. */
function sortedFigure(lines, coverage) {
  const sorted = [...lines].sort((first, second) => Number(second.point) - Number(first.point) || 0);
  const oneTerm = lines.every((each) => each.term === lines[0].term && each.group);
  const axis = lines[0].statistic + (oneTerm ? ` of ${lines[0].term}` : "");
  const references = new Set(lines.map((each) => each.reference));
  return {
    kind: "intervals",
    title: `${axis}: ${counted(lines.length, "estimate")}, the largest first`,
    rows: [],
    axis,
    itemAxis: "",
    pointLabel: "Estimate",
    intervalLabel: `${coverage} interval`,
    opensOnAll: true,
    sorted: true,
    reference: references.size === 1 ? lines[0].reference : NaN,
    labels: sorted.map((each) => lineName(each, !oneTerm)),
    points: sorted.map((each) => each.point),
    lowers: sorted.map((each) => each.ends.at(0) ?? NaN),
    uppers: sorted.map((each) => each.ends.at(-1) ?? NaN),
  };
}

/** Too many lines for one picture: one for each statistic, or for each term if every term fills one by itself. */
function sortedFigures(lines, coverage) {
  const ordered = [...lines.filter((each) => !each.secondary), ...lines.filter((each) => each.secondary)];
  return groupedBy(ordered, (each) => each.statistic)
    .flatMap((family) => {
      const terms = groupedBy(family, (each) => each.term);
      return terms.length ** 2 <= family.length ? terms : [family];
    })
    .map((part) => sortedFigure(part, coverage));
}

/** The pictures of all results. A ranking has them among its figures. */
function overviewFigures(data) {
  const { lines, labelled, coverage } = data.answer;
  if (lines.length < 2) {
    return data.figures.filter((figure) => figure.kind === "intervals").map((figure) => ({ ...figure, opensOnAll: true }));
  }
  return labelled ? [{ kind: "panels", title: "", lines, coverage }] : sortedFigures(lines, coverage);
}

function methodsSection(sentence) {
  const text = element("p", {}, sentence);
  const button = element("button", { className: "control", onclick: copy }, "Copy for a paper");

  // KNIME's frame may not use the clipboard's own interface. If this fails too, the text stays selected.
  function copy() {
    getSelection().selectAllChildren(text);
    button.textContent = document.execCommand("copy") ? "Copied" : "Press Ctrl+C";
  }

  return element("section", { id: "methods" }, element("div", { className: "bar" }, element("h2", {}, "Methods"), button), text);
}

/** A single row's notes and size. The sentence has its numbers. */
function loneRowFacts(columns) {
  const shown = columns.filter((column) => column.role === "notes" || ["Std. Error", "Rows"].includes(column.name));
  return factList("shared", shown, 0);
}

/** The figure of the result that the answer speaks of; its histogram, if it has one. */
function leadFigure(figures, row) {
  const own = figures.filter((figure) => figure.rows.includes(row));
  return Math.max(figures.indexOf(own.find((figure) => figure.kind === "histogram") ?? own[0]), 0);
}

/** Of more tests than a page holds, those with the smallest p-values come first. The last such column is the strictest. */
function strongestFirst(data) {
  return data.rowCount > PAGE_ROWS ? data.answer.columns.findLast((column) => column.role === "result" && column.name.endsWith("P-Value")) : null;
}

/** Built only when it is opened, since it may be long. */
function fullSummaryBox(data) {
  const box = element("details", { id: "full", className: "control" }, element("summary", {}, "The full summary"));
  const fill = () => box.append(data.rowCount === 1
    ? rowsDisplay(data.columns, [0])
    : summaryBrowser("", data.columns, data.rowCount, () => null));
  box.addEventListener("toggle", fill, { once: true });
  return box;
}

/** The answer and all results first, then what a statistician would look at. */
function showAnswer(page, data) {
  const { answer } = data;
  const captioned = data.figures.map((figure, index) => ({ ...figure, caption: answer.captions[index] }));
  const further = captioned.filter((figure) => !["intervals", "curves"].includes(figure.kind));
  const curves = groupedBy(data.figures.filter((figure) => figure.kind === "curves"), (figure) => figure.yAxis)
    .map((family, index) => figureSection(`curves-${index}`, family, () => ""));
  const pictures = overviewFigures(data);
  const overview = pictures.length > 0 ? figureSection("overview", pictures, () => "") : null;
  const caption = (figure) => (figure.caption ? element("p", {}, figure.caption) : "");
  const details = further.length > 0 ? figureSection("figure", further, caption) : null;
  const opener = details ? figureOpener(further, details, (figure) => figure.rows.length <= PAGE_ROWS) : () => null;
  page.append(...[
    element("p", { id: "answer" }, answer.sentence),
    data.warnings.length > 0 ? warningsBox(data.warnings) : null,
    overview?.element,
    curves.length > 0 ? element("div", { id: "curves" }, ...curves.map((section) => section.element)) : null,
    data.rowCount === 1 ? loneRowFacts(answer.columns) : summaryBrowser("Results", answer.columns, data.rowCount, opener, strongestFirst(data)),
    methodsSection(answer.methods),
    details?.element,
    cappedAside(data),
    fullSummaryBox(data),
  ].filter(Boolean));
  page.classList.toggle("with-overview", overview !== null);
  overview?.show(0);
  curves.forEach((section) => section.show(0));
  details?.show(leadFigure(further, answer.leadRow));
}
