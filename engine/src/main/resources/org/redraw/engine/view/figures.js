/** Each takes a figure, and a function with which its controls can show another drawing of it. */
const DRAWINGS = {
  histogram: histogramDrawing,
  scatter: scatterDrawing,
  region: regionDrawing,
  curves: curvesDrawing,
  bars: barsDrawing,
  intervals: intervalsDrawing,
  heatMap: heatMapDrawing,
  panels: (figure) => panelsDrawing(figure.lines, figure.coverage),
};

/** Some figures, one at a time. below(figure) gives what stands under one. */
function figureSection(id, figures, below) {
  const frame = chartFrame();
  const foot = element("div");
  const chooser = element("select", { ariaLabel: "Figure", onchange: () => show(chooser.selectedIndex) },
    ...figures.map((figure) => element("option", {}, figure.title)));
  const previous = stepButton("‹", "Previous figure", () => show(chooser.selectedIndex - 1));
  const next = stepButton("›", "Next figure", () => show(chooser.selectedIndex + 1));
  const position = element("span", { className: "aside" });

  function show(index) {
    const figure = figures[index];
    chooser.selectedIndex = index;
    position.textContent = `Figure ${index + 1} of ${figures.length}`;
    previous.disabled = index === 0;
    next.disabled = index === figures.length - 1;
    frame.show(DRAWINGS[figure.kind](figure, frame.show));
    foot.replaceChildren(below(figure));
  }

  const heading = figures.length > 1 ? [chooser, position, previous, next] : [element("h2", {}, figures[0].title)];
  return { element: element("section", { id }, element("div", { className: "bar" }, ...heading), frame.element, foot), show };
}

/** For a row of the summary, gives what shows its first figure among those that suit; null if it has none. */
function figureOpener(figures, section, suits) {
  const links = figures.flatMap((figure, index) => (suits(figure) ? figure.rows.map((row) => [row, index]) : []));
  const figureOfRow = new Map(links.reverse());
  const open = (row) => {
    section.show(figureOfRow.get(row));
    section.element.scrollIntoView();
  };
  return (row) => (figureOfRow.has(row) ? () => open(row) : null);
}

function cappedAside(data) {
  return data.figuresCapped ? Object.assign(aside(`Only the first ${data.figures.length} figures are kept.`), { id: "capped" }) : "";
}
