/** One hue from light to dark, so that the order holds in grey and for every reader. Each shade starts at `from`. */
const SHADES = [
  { from: 0, fill: "#e8f1f9" },
  { from: 0.01, fill: "#c6dbef" },
  { from: 0.025, fill: "#9ecae1" },
  { from: 0.05, fill: "#6baed6" },
  { from: 0.1, fill: "#3f8fc5" },
  { from: 0.25, fill: "#1764ab" },
  { from: 0.5, fill: "#08306b" },
];

function ranksText(edges, column) {
  const [first, last] = [edges[column], edges[column + 1] - 1];
  return first === last ? grouped(first) : `${grouped(first)}–${grouped(last)}`;
}

function shadeEntry(shade, index) {
  const entry = legendEntry("shade", index === 0 ? "above 0" : `from ${shade.from}`);
  entry.firstChild.style.background = shade.fill;
  return entry;
}

/** Labels under the first column, the last, and those between that there is room for. */
function rankLabels(edges, box) {
  const columns = edges.length - 1;
  const pitch = box.width / columns;
  const widthOf = (column) => CHARACTER_WIDTH * ranksText(edges, column).length;
  const room = widthOf(Math.max(columns - 2, 0)) + 10;
  const every = [1, 2, 5, 10, 20, 50, 100].find((step) => step * pitch >= room) ?? columns;
  const clearOfLast = (column) => (columns - 1 - column) * pitch >= (widthOf(columns - 1) + room) / 2;
  const isDue = (column) => column === 0 || ((column + 1) % every === 0 && column * pitch >= room - 10);
  return Array.from({ length: columns }, (_, column) => column)
    .filter((column) => column === columns - 1 || (isDue(column) && clearOfLast(column)))
    .map((column) => ({
      type: "text",
      style: {
        text: ranksText(edges, column),
        x: box.x + pitch * (column + 0.5),
        y: box.y + box.height + 6,
        align: "center",
        fontSize: 12,
        fill: colour("muted"),
      },
    }));
}

function heatMapDrawing(figure, show) {
  function draw(first, end) {
    const strips = figure.strips.slice(first, end);
    const names = strips.map((strip) => strip.label);
    const cells = strips.flatMap((strip, row) =>
      strip.probabilities.flatMap((probability, column) => (probability > 0 ? [{ row, column, probability }] : [])));
    // The ranks that none of these items takes are left off the far end.
    const columns = cells.reduce((most, each) => Math.max(most, each.column + 1), 1);
    const cell = (index, box) => {
      const { row, column, probability } = cells[index];
      const [width, height] = [box.width / columns, box.height / strips.length];
      const { fill } = SHADES.filter((shade) => probability >= shade.from).at(-1);
      // Large cells stand apart; small ones overlap, which hides the seams between them.
      const gap = Math.min(width, height) > 10 ? 1 : -0.4;
      return rectangle(box.x + width * column, box.y + height * row, width - gap, height - gap, { fill });
    };
    const describe = (index) => tip(
      names[cells[index].row],
      `${figure.axis}: ${ranksText(figure.edges, cells[index].column)}`,
      `Probability: ${cells[index].probability}`);
    const border = (box) => rectangle(box.x, box.y, box.width, box.height, { fill: "none", stroke: colour("rule") });
    return {
      xTitle: figure.axis,
      yTitle: figure.itemAxis,
      ...rowsHeights(strips.length),
      legend: [
        legendEntry(null, "Probability:"),
        ...SHADES.map(shadeEntry),
        ...(figure.omitted > 0 ? [legendEntry(null, `${counted(figure.omitted, "more item")} not drawn`)] : []),
      ],
      option(width) {
        const nameWidth = namesWidth(names, width);
        const x = { ticks: 1, labelWidth: CHARACTER_WIDTH * ranksText(figure.edges, columns - 1).length };
        return {
          ...rowsFrame(x, nameWidth),
          xAxis: valueAxis(x, { show: false }),
          series: [
            drawnSeries(cells.length, cell, describe),
            drawnSeries(1, (_, box) => group([border(box), ...rankLabels(figure.edges.slice(0, columns + 1), box)])),
            namesSeries(names, nameWidth),
          ],
        };
      },
    };
  }
  return stretchOfItems(figure.strips.length, draw, show);
}
