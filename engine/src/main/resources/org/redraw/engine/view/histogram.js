const LANE_HEIGHT = 26;

/** How many of its own widths the histogram's axis may stretch to reach a marker or an interval's end. */
const FARTHEST_REACH = 4;

function spanText(span) {
  if (Number.isFinite(span.lower)) {
    return Number.isFinite(span.upper) ? `${span.lowerText} to ${span.upperText}` : `${span.lowerText} or more`;
  }
  return Number.isFinite(span.upper) ? `${span.upperText} or less` : "unbounded";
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

function tailShapes(tail, x, box) {
  const from = locate(x, box, tail.lower).at;
  const width = locate(x, box, tail.upper).at - from;
  return [rectangle(from, box.y, width, box.height, { fill: colour("alert"), opacity: 0.2 })];
}

function markerShapes(marker, index, x, box, depth) {
  const place = locate(x, box, marker.value);
  const ink = colour("ink");
  const shape = place.beyond
    ? arrowHead(place, box.y + 8 + 14 * index, ink)
    : line(place.at, box.y, place.at, box.y + box.height + depth, { stroke: ink, lineDash: dashes(index).lengths });
  return index === 0 ? [shape, caption(marker.label, centredOn(place.at), box.y - 3, box, ink)] : [shape];
}

/** Spans with the same label, as the pieces of one region. */
function regionsOf(spans) {
  const labels = [...new Set(spans.map((span) => span.label))];
  return labels.map((label) => spans.filter((span) => span.label === label));
}

function regionText(pieces) {
  return `${pieces[0].label}: ${pieces.map(spanText).join(", and ")}`;
}

function regionShapes(pieces, lane, x, box) {
  const y = box.y + box.height + LANE_HEIGHT * (lane + 1) - 4;
  const stroke = colour("accent");
  const placed = pieces.map((piece) => [locate(x, box, piece.lower), locate(x, box, piece.upper)]);
  const ends = placed.flat().map((end) =>
    end.beyond ? arrowHead(end, y, stroke) : line(end.at, y - 4, end.at, y + 4, { stroke }));
  const strokes = placed.map(([lower, upper]) => line(lower.at, y, upper.at, y, { stroke, lineWidth: 3 }));
  const centre = (placed[0][0].at + placed.at(-1)[1].at) / 2;
  return [...strokes, ...ends, caption(regionText(pieces), centredOn(centre), y - 5, box, stroke)];
}

function binSeries(figure, x, y) {
  const edge = (bin) => figure.start + bin * figure.width;
  const range = (bin) => (figure.width > 0 ? `${x.describe(edge(bin))} to ${x.describe(edge(bin + 1))}` : `${edge(0)}`);
  function draw(bin, box) {
    const count = figure.counts[bin];
    const from = locate(x, box, edge(bin)).at;
    const full = locate(x, box, edge(bin + 1)).at - from;
    const width = figure.width > 0 ? Math.max(full - (full > 4 ? 1 : 0), 1) : 24;
    // A lone replicate far out is worth seeing, however tall the other bars are.
    const height = count === 0 ? 0 : Math.max((box.height * y.place(count)) / y.ticks, 1.5);
    return rectangle(from + (full - width) / 2, box.y + box.height - height, width, height, { fill: colour("bars") });
  }
  return drawnSeries(figure.counts.length, draw, (bin) => tip(range(bin), counted(figure.counts[bin], "replicate")));
}

function histogramLegend(figure, markers) {
  const drawn = figure.counts.reduce((sum, count) => sum + count, 0);
  const allEqual = figure.width === 0 && figure.outside === 0 ? ", all equal" : "";
  const outside = figure.outside > 0 ? `, and ${grouped(figure.outside)} too far out to draw` : "";
  return [
    legendEntry("bars", counted(drawn, "replicate") + allEqual + outside),
    ...markers.map(markerEntry),
    ...regionsOf(figure.tails).map((pieces) => legendEntry("tail", regionText(pieces))),
  ];
}

function histogramDrawing(figure) {
  const markers = figure.markers.filter((marker) => isDefined(marker.value));
  const regions = regionsOf(figure.intervals.filter((span) => isDefined(span.lower, span.upper)));
  const depth = regions.length === 0 ? 0 : LANE_HEIGHT * regions.length + 6;
  return {
    xTitle: figure.axis,
    yTitle: "Replicates",
    minHeight: 150 + depth,
    legend: histogramLegend(figure, markers),
    option(width, height) {
      const y = tickScale(0, Math.max(1, ...figure.counts), Math.min((height - depth) / 40, 8), 1);
      const x = fittedScale(...histogramRange(figure), width - 80);
      const overlay = (_, box) => group([
        ...figure.tails.flatMap((tail) => tailShapes(tail, x, box)),
        ...markers.flatMap((marker, index) => markerShapes(marker, index, x, box, depth)),
        ...regions.flatMap((pieces, lane) => regionShapes(pieces, lane, x, box)),
      ]);
      return {
        grid: margins(x, y, 24 + depth),
        xAxis: horizontalAxis(x, depth),
        yAxis: valueAxis(y),
        series: [binSeries(figure, x, y), { ...drawnSeries(1, overlay), z: 3 }],
      };
    },
  };
}
