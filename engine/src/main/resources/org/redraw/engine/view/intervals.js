/** Beyond this many, neighbours share a line. */
const MOST_INTERVAL_LINES = 200;

/** Runs of neighbouring items, each with the reach of all its intervals and its middle item's point. Sorted estimates keep their extremes. */
function intervalRuns(figure, first, end) {
  const size = Math.ceil((end - first) / MOST_INTERVAL_LINES);
  return Array.from({ length: Math.ceil((end - first) / size) }, (_, index) => {
    const [from, to] = [first + index * size, Math.min(first + (index + 1) * size, end)];
    const ends = (values) => values.slice(from, to).map(Number).filter((value) => !Number.isNaN(value));
    return {
      from,
      to,
      point: Number(figure.points[Math.floor((from + to - 1) / 2)]),
      extremes: figure.sorted && to - from > 1 ? [from, to - 1].map((item) => Number(figure.points[item])) : [],
      lower: Math.min(...ends(figure.lowers)),
      upper: Math.max(...ends(figure.uppers)),
    };
  });
}

function runShapes(run, top, pitch, x, box) {
  const y = top + pitch / 2;
  const stroke = colour(pitch < 4 ? "bars" : "accent");
  // Unseen, but it gives the whole row a tooltip.
  const shapes = [rectangle(box.x, top, box.width, pitch, { fill: "#fff", opacity: 0 })];
  if (run.lower <= run.upper) {
    const ends = [locate(x, box, run.lower), locate(x, box, run.upper)];
    shapes.push(line(ends[0].at, y, ends[1].at, y, { stroke, lineWidth: pitch < 4 ? pitch + 0.3 : Math.min(pitch / 2, 3) }));
    shapes.push(...ends.filter((each) => each.beyond && pitch >= 10).map((each) => arrowHead(each, y, stroke)));
  }
  for (const point of [run.point, ...run.extremes].filter(Number.isFinite)) {
    const shape = { cx: locate(x, box, point).at, cy: y, r: Math.min(Math.max(pitch * 0.35, 1.2), 4) };
    shapes.push({ type: "circle", z2: 5, shape, style: { fill: colour("ink") } });
  }
  return group(shapes);
}

function runTip(figure, run, x) {
  const text = (value) => (Number.isFinite(value) && !Number.isInteger(value) ? x.describe(value) : String(value));
  const reach = run.lower <= run.upper ? `${text(run.lower)} to ${text(run.upper)}` : "none";
  if (run.to - run.from > 1) {
    const names = `${figure.labels[run.from]} to ${figure.labels[run.to - 1]}`;
    return tip(`${counted(run.to - run.from, "item")}: ${names}`, `Their intervals together: ${reach}`);
  }
  const point = isDefined(run.point) ? text(run.point) : "none";
  return tip(figure.labels[run.from], `${figure.pointLabel}: ${point}`, `${figure.intervalLabel}: ${reach}`);
}

function intervalsDrawing(figure, show) {
  function draw(first, end) {
    const runs = end > first ? intervalRuns(figure, first, end) : [];
    const names = runs.map((run) => figure.labels[run.from]);
    const values = runs.flatMap((run) => [run.point, ...run.extremes, run.lower, run.upper, figure.reference]).filter(Number.isFinite);
    const references = [figure.reference].filter(Number.isFinite);
    const pooled = runs.length < end - first ? `, each line spanning those of ${runs[0].to - first} items` : "";
    return {
      xTitle: figure.axis,
      yTitle: figure.itemAxis,
      ...rowsHeights(runs.length),
      legend: [
        legendEntry("point", figure.pointLabel),
        ...(runs.some((run) => run.lower <= run.upper) ? [legendEntry("interval", figure.intervalLabel + pooled)] : []),
        ...references.map((value) => legendEntry("dashed", `Null value: ${value}`)),
      ],
      option(width) {
        const nameWidth = namesWidth(names, width);
        const x = fittedScale(...extent(values), width - nameWidth - 40, values.every(Number.isInteger) ? 1 : 0);
        const row = (index, box) => {
          const pitch = box.height / runs.length;
          return runShapes(runs[index], box.y + pitch * index, pitch, x, box);
        };
        const reference = (index, box) => {
          const { at } = locate(x, box, references[index]);
          return line(at, box.y, at, box.y + box.height, { stroke: colour("ink"), lineDash: [4, 3], lineWidth: 1 });
        };
        const frame = rowsFrame(x, nameWidth);
        // The foot of a tall figure is out of sight, so its head repeats the axis.
        const topAxis = { grid: { ...frame.grid, top: 24 }, xAxis: [frame.xAxis, { ...frame.xAxis, position: "top" }] };
        return {
          ...frame,
          ...(runs.length > MOST_ITEMS_WITHOUT_CONTROLS ? topAxis : {}),
          series: [
            drawnSeries(runs.length, row, (index) => runTip(figure, runs[index], x)),
            drawnSeries(references.length, reference),
            namesSeries(names, nameWidth),
          ],
        };
      },
    };
  }
  return stretchOfItems(figure.labels.length, draw, show, figure.opensOnAll);
}
