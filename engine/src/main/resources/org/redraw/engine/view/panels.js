const LINE_PITCH = 22;
const PANEL_TITLE_HEIGHT = 22;
const PANEL_AXIS_HEIGHT = 28;

/** Terms share an axis as long as none of them is squeezed into less than this part of it. */
const SMALLEST_SHARE = 1 / 20;

/** Below this width the numbers would leave the intervals no room. */
const WIDTH_FOR_NUMBERS = 560;

function groupedBy(things, keyOf) {
  const groups = new Map();
  things.forEach((thing) => (groups.get(keyOf(thing)) ?? groups.set(keyOf(thing), []).get(keyOf(thing))).push(thing));
  return [...groups.values()];
}

function rangeOf(lines) {
  return extent(lines.flatMap((each) => [each.point, each.reference, ...each.ends]));
}

function spanOf(lines) {
  const [low, high] = rangeOf(lines);
  return high - low;
}

/** Lines that can be read on one axis: one statistic, and of its terms those of a similar size. */
function panelsOf(lines) {
  const ordered = [...lines.filter((each) => !each.secondary), ...lines.filter((each) => each.secondary)];
  return groupedBy(ordered, (each) => each.statistic).flatMap((family) => {
    const panels = [];
    for (const term of groupedBy(family, (each) => each.term)) {
      const takes = (terms) => {
        const spans = [...terms, term].map(spanOf);
        const widths = spans.filter((span) => span > 0);
        // A bare point has no size of its own to compare, so it must not stretch the axis of an interval.
        const share = widths.length < spans.length ? 1 : SMALLEST_SHARE;
        return widths.length === 0 || Math.min(...widths) >= share * spanOf([...terms.flat(), ...term]);
      };
      (panels.find(takes) ?? panels[panels.push([]) - 1]).push(term);
    }
    return panels.map((terms) => terms.flat());
  });
}

/** What tells a line from the others of its statistic. */
function lineName(each, withTerm) {
  return [withTerm ? each.term : "", each.group, each.interval].filter(Boolean).join(", ");
}

/** Gives each panel its title, its lines' names and its place. */
function laidOut(panels) {
  let top = 0;
  let lastTitle = "";
  return panels.map((lines) => {
    const oneTerm = lines.length > 1 && lines.every((each) => each.term === lines[0].term && (each.group || each.interval));
    const wanted = lines[0].statistic + (oneTerm && !lines[0].secondary ? ` of ${lines[0].term}` : "");
    const title = wanted === lastTitle ? "" : wanted;
    const linesTop = top + (title ? PANEL_TITLE_HEIGHT : 0);
    const panel = { lines, title, top, linesTop, names: lines.map((each) => lineName(each, !oneTerm)) };
    lastTitle = wanted;
    top = panel.bottom = linesTop + LINE_PITCH * lines.length + PANEL_AXIS_HEIGHT;
    return panel;
  });
}

function plainText(text, x, y, style) {
  return { type: "text", style: { text, x, y, verticalAlign: "middle", fontSize: 12, fill: colour("ink"), ...style } };
}

function panelAxis(panel, x, box) {
  const foot = panel.bottom - PANEL_AXIS_HEIGHT + 2;
  const thin = { lineWidth: 1 };
  const ticks = Array.from({ length: x.ticks + 1 }, (_, tick) => {
    const at = box.x + (box.width * tick) / x.ticks;
    const crowded = box.width / x.ticks < x.labelWidth + 6 && tick > 0 && tick < x.ticks;
    return [
      line(at, panel.linesTop, at, foot + 3, { stroke: colour("rule"), opacity: 0.6, ...thin }),
      plainText(crowded ? "" : x.label(tick), at, foot + 12, { align: "center", fill: colour("muted") }),
    ];
  });
  const references = [...new Set(panel.lines.map((each) => each.reference).filter(Number.isFinite))].map((value) => {
    const { at } = locate(x, box, value);
    return line(at, panel.linesTop, at, foot, { stroke: colour("ink"), lineDash: [4, 3], ...thin });
  });
  return [...ticks.flat(), line(box.x, foot, box.x + box.width, foot, { stroke: colour("muted"), ...thin }), ...references];
}

function pieceShapes(ends, y, stroke, x, box) {
  const places = ends.map((end) => locate(x, box, end));
  const pieces = places.flatMap((place, index) =>
    index % 2 === 0 ? [line(place.at, y, places[index + 1].at, y, { stroke, lineWidth: 3 })] : []);
  // An end on the axis' last tick may lie past it by rounding, but only an infinite one is open.
  const open = places.filter((_, index) => !Number.isFinite(ends[index]));
  return [...pieces, ...open.map((place) => arrowHead(place, y, stroke))];
}

function panelsLegend(lines, panels, coverage, marksWarnings) {
  const references = [...new Set(lines.map((each) => each.reference).filter(Number.isFinite))];
  return [
    legendEntry("point", "Estimate"),
    ...(lines.some((each) => each.ends.length > 0) ? [legendEntry("interval", `${coverage} interval`)] : []),
    ...(marksWarnings ? [legendEntry("interval warned", "With a warning")] : []),
    ...(references.length > 0 ? [legendEntry("dashed", `Null value: ${references.join(" or ")}`)] : []),
    ...(panels.length > 1 ? [legendEntry(null, "The axes differ.")] : []),
  ];
}

/** A line for each interval, with its name and its numbers. Results on different scales get an axis each. */
function panelsDrawing(lines, coverage) {
  const panels = laidOut(panelsOf(lines));
  const rows = panels.flatMap((panel, number) =>
    panel.lines.map((each, index) => ({ ...each, number, name: panel.names[index], y: panel.linesTop + LINE_PITCH * (index + 0.5) })));
  const marksWarnings = lines.some((each) => each.warned) && !lines.every((each) => each.warned);
  const height = panels.at(-1).bottom;
  return {
    xTitle: "",
    yTitle: "",
    description: `Estimates with ${coverage} intervals`,
    minHeight: height,
    maxHeight: height,
    legend: panelsLegend(lines, panels, coverage, marksWarnings),
    option(width) {
      const nameWidth = namesWidth(rows.map((row) => row.name), width);
      const numbersWidth = width < WIDTH_FOR_NUMBERS ? 0 : namesWidth(rows.map((row) => row.numbers), width * 0.85);
      const box = { x: nameWidth + 16, width: width - nameWidth - numbersWidth - 44 };
      const scales = panels.map((panel) => fittedScale(...rangeOf(panel.lines), box.width * 0.8));
      const frame = (number) => group([
        plainText(panels[number].title, 0, panels[number].top + 11, { fontWeight: "bold", ...cutAt(width) }),
        ...panelAxis(panels[number], scales[number], box),
      ]);
      function draw(index) {
        const { y, number, name, numbers, ends, point, warned } = rows[index];
        const x = scales[number];
        const marked = marksWarnings && warned;
        const shape = { cx: locate(x, box, point).at, cy: y, r: 4 };
        const dot = { type: "circle", z2: 5, shape, style: { fill: colour(marked ? "alert" : "ink") } };
        return group([
          rectangle(0, y - LINE_PITCH / 2, width, LINE_PITCH, { fill: "#fff", opacity: 0 }),
          plainText(name, nameWidth, y, { align: "right", ...cutAt(nameWidth) }),
          ...pieceShapes(ends, y, colour(marked ? "alert" : "accent"), x, box),
          ...(Number.isFinite(point) ? [dot] : []),
          ...(numbersWidth > 0 ? [plainText(numbers, width - numbersWidth, y, cutAt(numbersWidth))] : []),
        ]);
      }
      const describe = (index) => tip(`${rows[index].statistic}: ${lineName(rows[index], true)}`, rows[index].numbers);
      return {
        grid: { left: 0, right: 0, top: 0, bottom: 0 },
        xAxis: { show: false },
        yAxis: { show: false },
        series: [drawnSeries(panels.length, frame), { ...drawnSeries(rows.length, draw, describe), z: 3 }],
      };
    },
  };
}
