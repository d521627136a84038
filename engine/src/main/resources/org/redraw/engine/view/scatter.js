/** More names than these would hide the points. */
const MOST_NAMED_POINTS = 12;

function pointSeries(figure, points, x, y, look) {
  const describe = (point) =>
    tip(...(point.label ? [point.label] : []), `${figure.xAxis}: ${x.describe(point.x)}`, `${figure.yAxis}: ${y.describe(point.y)}`);
  return {
    type: "scatter",
    clip: false,
    data: points.map((point) => [x.place(point.x), y.place(point.y)]),
    tooltip: { formatter: ({ dataIndex }) => describe(points[dataIndex]) },
    ...look,
  };
}

function ordinaryLook(points) {
  return { symbolSize: points.length > 300 ? 4 : 8, itemStyle: { color: colour("accent"), opacity: 0.65 } };
}

function flaggedLook(flagged, width) {
  return {
    symbol: "diamond",
    symbolSize: 11,
    itemStyle: { color: colour("alert"), opacity: 1 },
    // A name that the frame cut short would name another row.
    labelLayout: ({ labelRect }) => ({
      hideOverlap: true,
      dx: Math.max(-labelRect.x, 0) + Math.min(width - labelRect.x - labelRect.width, 0),
    }),
    label: {
      show: flagged.length <= MOST_NAMED_POINTS,
      position: "top",
      distance: 2,
      color: colour("ink"),
      // What a function returns is not searched for ECharts' placeholders.
      formatter: ({ dataIndex }) => flagged[dataIndex].label,
    },
  };
}

function guideSeries(figure, x, y) {
  const [left, right] = [x.valueAt(0), x.valueAt(x.ticks)];
  const heights = figure.guide === "diagonal" ? [left, right] : [0, 0];
  return {
    type: "line",
    silent: true,
    symbol: "none",
    lineStyle: { color: colour("muted"), type: "dashed", width: 1.5 },
    data: [[0, y.place(heights[0])], [x.ticks, y.place(heights[1])]],
  };
}

function scatterDrawing(figure) {
  const diagonal = figure.guide === "diagonal";
  const xs = figure.points.map((point) => point.x);
  const ys = figure.points.map((point) => point.y);
  const flagged = figure.points.filter((point) => point.flagged);
  const ordinary = figure.points.filter((point) => !point.flagged);
  return {
    xTitle: figure.xAxis,
    yTitle: figure.yAxis,
    minHeight: 150,
    legend: [
      legendEntry("guide", diagonal ? "Both equal" : "Zero"),
      ...(flagged.length > 0 ? [legendEntry("flagged", counted(flagged.length, "flagged point"))] : []),
      ...(figure.omitted > 0 ? [legendEntry(null, `${counted(figure.omitted, "more point")} not drawn`)] : []),
    ],
    option(width, height) {
      const xRange = extent(diagonal ? [...xs, ...ys] : xs);
      const x = fittedScale(...xRange, width - 80, !diagonal && xs.every(Number.isInteger) ? 1 : 0);
      const y = tickScale(...(diagonal ? xRange : extent([0, ...ys])), Math.min(height / 36, 10));
      return {
        grid: margins(x, y, 24),
        xAxis: horizontalAxis(x),
        yAxis: valueAxis(y),
        series: [
          guideSeries(figure, x, y),
          pointSeries(figure, ordinary, x, y, ordinaryLook(ordinary)),
          pointSeries(figure, flagged, x, y, flaggedLook(flagged, width)),
        ],
      };
    },
  };
}
