const LANE_HEIGHT = 26;

/** How many of its own widths the histogram's axis may stretch to reach a marker or an interval's end. */
const FARTHEST_REACH = 4;

function spanText(span) {
  if (Number.isFinite(Number(span.lower)) === Number.isFinite(Number(span.upper))) {
    return `${span.lowerText} to ${span.upperText}`;
  }
  return Number.isFinite(Number(span.lower)) ? `${span.lowerText} or more` : `${span.upperText} or less`;
}

function histogramRange(figure) {
  const end = figure.start + figure.width * figure.counts.length;
  const reach = figure.width > 0 ? FARTHEST_REACH * (end - figure.start) : Infinity;
  const places = [
    ...figure.markers.map((marker) => marker.value),
    ...[...figure.intervals, ...figure.tails].flatMap((span) => [span.lower, span.upper]),
  ].filter((value) => Number.isFinite(value) && value >= figure.start - reach && value <= end + reach);
  const low = Math.min(figure.start, ...places);
  const high = Math.max(end, ...places);
  // The slack keeps an end off the frame, and leaves a tail some room to show.
  const slack = (high - low) * 0.02;
  return [low - slack, high + slack];
}

/** Where a value lies in pixels; one that is off the axis stops at its edge, and says which. */
function locate(x, box, value) {
  const share = x.place(Number(value)) / x.ticks;
  return { at: box.x + box.width * Math.min(Math.max(share, 0), 1), beyond: share < 0 ? -1 : Number(share > 1) };
}

function line(x1, y1, x2, y2, style) {
  return { type: "line", shape: { x1, y1, x2, y2 }, style: { lineWidth: 2, ...style } };
}

function arrowHead(place, y, fill) {
  const base = place.at - 9 * place.beyond;
  return { type: "polygon", shape: { points: [[place.at + place.beyond, y], [base, y - 5], [base, y + 5]] }, style: { fill } };
}

/** Text centred on a place as far as the frame allows. Without a `rich` style ECharts draws it as it is. */
function caption(text, centre, y, box, fill) {
  const half = (text.length * CHARACTER_WIDTH * 0.9) / 2;
  const x = Math.max(Math.min(centre, box.x + box.width - half), box.x + half);
  const style = { text, x, y, fill, fontSize: 12, align: "center", verticalAlign: "bottom", backgroundColor: "#fff" };
  return { type: "text", z2: 10, style };
}

function tailShapes(tail, x, box) {
  const from = locate(x, box, tail.lower).at;
  const width = locate(x, box, tail.upper).at - from;
  const shape = { x: from, y: box.y, width, height: box.height };
  return [{ type: "rect", shape, style: { fill: colour("alert"), opacity: 0.2 } }];
}

function markerShapes(marker, index, x, box, depth) {
  const place = locate(x, box, marker.value);
  const ink = colour("ink");
  const shape = place.beyond
    ? arrowHead(place, box.y + 8 + 14 * index, ink)
    : line(place.at, box.y, place.at, box.y + box.height + depth, { stroke: ink, lineDash: index ? [5, 4] : null });
  return index === 0 ? [shape, caption(marker.label, place.at, box.y - 3, box, ink)] : [shape];
}

function intervalShapes(interval, lane, x, box) {
  const y = box.y + box.height + LANE_HEIGHT * (lane + 1) - 4;
  const stroke = colour("accent");
  const [lower, upper] = [locate(x, box, interval.lower), locate(x, box, interval.upper)];
  const ends = [lower, upper].map((end) =>
    end.beyond ? arrowHead(end, y, stroke) : line(end.at, y - 4, end.at, y + 4, { stroke }));
  const text = caption(`${interval.label}: ${spanText(interval)}`, (lower.at + upper.at) / 2, y - 5, box, stroke);
  return [line(lower.at, y, upper.at, y, { stroke, lineWidth: 3 }), ...ends, text];
}

function binSeries(figure, x, y) {
  const edge = (bin) => figure.start + bin * figure.width;
  const range = (bin) => (figure.width > 0 ? `${x.describe(edge(bin))} to ${x.describe(edge(bin + 1))}` : `${edge(0)}`);
  return {
    type: "custom",
    data: figure.counts.map((count, bin) => [x.place(edge(bin)), y.place(count)]),
    tooltip: { formatter: ({ dataIndex }) => tip(range(dataIndex), counted(figure.counts[dataIndex], "replicate")) },
    renderItem({ dataIndex, coordSys: box }) {
      const count = figure.counts[dataIndex];
      const from = locate(x, box, edge(dataIndex)).at;
      const full = locate(x, box, edge(dataIndex + 1)).at - from;
      const width = figure.width > 0 ? Math.max(full - (full > 4 ? 1 : 0), 1) : 24;
      // A lone replicate far out is worth seeing, however tall the other bars are.
      const height = count === 0 ? 0 : Math.max((box.height * y.place(count)) / y.ticks, 1.5);
      const shape = { x: from + (full - width) / 2, y: box.y + box.height - height, width, height };
      return { type: "rect", shape, style: { fill: colour("bars") } };
    },
  };
}

function histogramLegend(figure, markers) {
  const drawn = figure.counts.reduce((sum, count) => sum + count, 0);
  const allEqual = figure.width === 0 && figure.outside === 0 ? ", all equal" : "";
  const outside = figure.outside > 0 ? `, and ${grouped(figure.outside)} too far out to draw` : "";
  return [
    legendEntry("bars", counted(drawn, "replicate") + allEqual + outside),
    ...markers.map((marker, index) => legendEntry(index ? "dashed" : "solid", `${marker.label}: ${marker.valueText}`)),
    ...figure.tails.map((tail) => legendEntry("tail", `${tail.label}: ${spanText(tail)}`)),
  ];
}

function histogramDrawing(figure) {
  const isDefined = (...values) => !values.some((value) => Number.isNaN(Number(value)));
  const markers = figure.markers.filter((marker) => isDefined(marker.value));
  const intervals = figure.intervals.filter((span) => isDefined(span.lower, span.upper));
  const depth = intervals.length === 0 ? 0 : LANE_HEIGHT * intervals.length + 6;
  return {
    xTitle: figure.axis,
    yTitle: "Replicates",
    minHeight: 150 + depth,
    legend: histogramLegend(figure, markers),
    option(width, height) {
      const y = tickScale(0, Math.max(1, ...figure.counts), Math.min((height - depth) / 40, 8), 1);
      const x = fittedScale(...histogramRange(figure), width - 80);
      const overlay = ({ coordSys: box }) => ({
        type: "group",
        children: [
          ...figure.tails.flatMap((tail) => tailShapes(tail, x, box)),
          ...markers.flatMap((marker, index) => markerShapes(marker, index, x, box, depth)),
          ...intervals.flatMap((interval, lane) => intervalShapes(interval, lane, x, box)),
        ],
      });
      return {
        grid: margins(x, y, 24 + depth),
        xAxis: horizontalAxis(x, depth),
        yAxis: valueAxis(y),
        series: [binSeries(figure, x, y), { type: "custom", silent: true, z: 3, data: [[0, 0]], renderItem: overlay }],
      };
    },
  };
}
