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

/** Text centred on a place as far as the frame allows. Without a `rich` style ECharts draws it as it is. */
function caption(text, centre, y, box, fill) {
  const half = (text.length * CHARACTER_WIDTH * 0.9) / 2;
  const x = Math.max(Math.min(centre, box.x + box.width - half), box.x + half);
  const style = { text, x, y, fill, fontSize: 12, align: "center", verticalAlign: "bottom", backgroundColor: "#fff" };
  const cut = 2 * half > box.width ? { ...cutAt(box.width), x: box.x + box.width / 2 } : {};
  return { type: "text", z2: 10, style: { ...style, ...cut } };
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
