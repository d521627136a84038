const NAME_PITCH = 14;

/** Up to this many items are all named, however low the page is. */
const MOST_NAMED_ITEMS = 100;
const MOST_ITEMS_WITHOUT_CONTROLS = 30;
const STRETCHES = [25, 100, 500, 2500];

/** The axes of a figure with a row for each thing, and this much room for names on the left. */
function rowsFrame(x, nameWidth) {
  return {
    grid: { left: Math.max(nameWidth + 12, x.labelWidth / 2 + 4), right: x.labelWidth / 2 + 8, top: 6, bottom: 24 },
    xAxis: horizontalAxis(x),
    yAxis: { type: "value", min: 0, max: 1, show: false },
  };
}

function rowsHeights(count) {
  return {
    minHeight: 48 + (count <= MOST_NAMED_ITEMS ? NAME_PITCH * count : 200),
    maxHeight: 48 + 40 * count,
  };
}

function namesWidth(names, width) {
  return Math.min(CHARACTER_WIDTH * (extent(names.map((name) => name.length))[1] + 1), width * 0.35);
}

/** Names as many of the rows as there is room for, evenly. */
function namesSeries(names, nameWidth) {
  return drawnSeries(1, (_, box) => {
    const pitch = box.height / names.length;
    const every = Math.ceil(NAME_PITCH / pitch - 0.01) * (pitch < NAME_PITCH - 0.2 ? 2 : 1);
    const name = (text, row) => ({
      type: "text",
      style: {
        text,
        x: box.x - 8,
        y: box.y + pitch * (row + 0.5),
        align: "right",
        verticalAlign: "middle",
        fontSize: 12,
        fill: colour("ink"),
        ...cutAt(nameWidth),
      },
    });
    return group(names.flatMap((text, row) => (row % every === 0 ? [name(text, row)] : [])));
  });
}

/** The drawing of a stretch of the items, with the controls that choose it. draw(first, end) makes the drawing. */
function stretchOfItems(count, draw, show, opensOnAll = false) {
  if (count <= MOST_ITEMS_WITHOUT_CONTROLS) {
    return draw(0, count);
  }
  const sizes = [...STRETCHES.filter((size) => size < count), count];
  const chooser = element("select", { className: "control", ariaLabel: "Rows at a time", onchange: () => show(from(0)) },
    ...sizes.map((size) => element("option", {}, size === count ? `All ${grouped(count)}` : `${grouped(size)} at a time`)));
  chooser.selectedIndex = opensOnAll || count <= MOST_NAMED_ITEMS ? sizes.length - 1 : 0;
  const position = element("span", { className: "aside" });
  const previous = stepButton("‹", "Previous items", null);
  const next = stepButton("›", "Next items", null);
  const controls = element("div", { className: "bar stretch" }, position, chooser, previous, next);

  function from(first) {
    const size = sizes[chooser.selectedIndex];
    const end = Math.min(first + size, count);
    position.textContent = `${grouped(first + 1)}–${grouped(end)} of ${grouped(count)}`;
    Object.assign(previous, { disabled: first === 0, onclick: () => show(from(first - size)) });
    Object.assign(next, { disabled: end === count, onclick: () => show(from(end)) });
    return { ...draw(first, end), controls };
  }

  return from(0);
}
