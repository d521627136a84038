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

function cutAt(width) {
  return { width, overflow: "truncate", ellipsis: "…" };
}

/**
 * Text on a white strip that hides the lines behind it. leftFor(width) places it, as far as the frame allows. Without a
 * `rich` style ECharts draws the text as it is.
 */
function caption(text, leftFor, bottom, box, fill, weight = "normal") {
  const font = `${weight} 12px sans-serif`;
  const width = Math.min(echarts.format.getTextRect(text, font).width, box.width);
  const x = Math.max(Math.min(leftFor(width), box.x + box.width - width), box.x);
  const style = { text, x, y: bottom, fill, font, verticalAlign: "bottom", ...(width === box.width ? cutAt(width) : {}) };
  const strip = rectangle(x - 1, bottom - 13, width + 2, 15, { fill: "#fff" });
  return group([{ ...strip, z2: 9 }, { type: "text", z2: 10, style }]);
}

function centredOn(place) {
  return (width) => place - width / 2;
}

function rectangle(x, y, width, height, style) {
  return { type: "rect", shape: { x, y, width, height }, style };
}

function group(children) {
  return { type: "group", children };
}

/** A series of `count` things that draw(index, box) draws in pixels; describe(index) gives a thing's tooltip. */
function drawnSeries(count, draw, describe) {
  return {
    type: "custom",
    silent: !describe,
    progressive: 0,
    emphasis: { disabled: true },
    data: Array.from({ length: count }, () => [0, 0]),
    tooltip: { formatter: ({ dataIndex }) => describe(dataIndex) },
    renderItem: ({ dataIndex, coordSys }) => draw(dataIndex, coordSys),
  };
}
