/** Okabe and Ito's colours, which most colour-blind readers tell apart. The dashes serve on grey paper. */
const CURVE_COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];

/** With more curves than these, bands would hide each other, so only the chosen curve has one. */
const MOST_BANDS = 3;

function curveLook(index) {
  const round = Math.floor(index / CURVE_COLOURS.length);
  return { stroke: CURVE_COLOURS[index % CURVE_COLOURS.length], dash: dashes((index + round) % DASHES.length) };
}

function curveEntry(curve, index) {
  const { stroke, dash } = curveLook(index);
  const entry = legendEntry("curve", curve.label);
  entry.firstChild.style.borderTop = `3px ${dash.key} ${stroke}`;
  return entry;
}

function bandChooser(figure, show) {
  const chooser = element("select", { className: "control", ariaLabel: "Band" },
    ...figure.curves.map((curve) => element("option", {}, `Band of ${curve.label}`)));
  chooser.onchange = () => show(curvesDrawing(figure, show, chooser));
  return chooser;
}

function curvesDrawing(figure, show, chooser = figure.curves.length > MOST_BANDS ? bandChooser(figure, show) : null) {
  const { curves } = figure;
  const { xs } = curves[0];
  const describe = (point) => tip(`${figure.xAxis}: ${xs[point].toFixed(2)}`, ...curves.map((curve) =>
    `${curve.label}: ${curve.ys[point].toFixed(2)} (${curve.lowers[point].toFixed(2)} to ${curve.uppers[point].toFixed(2)})`));
  return {
    xTitle: figure.xAxis,
    yTitle: figure.yAxis,
    minHeight: 200,
    controls: chooser,
    legend: [...curves.map(curveEntry), legendEntry("shade band", figure.band), legendEntry("guide", "Guessing")],
    option() {
      const unit = tickScale(0, 1, 5);
      const pixels = (box, x, y) => [box.x + box.width * x, box.y + box.height * (1 - y)];
      const path = (box, heights) => xs.map((x, point) => pixels(box, x, heights[point]));
      const band = (index, box) => ({
        type: "polygon",
        ignore: chooser !== null && chooser.selectedIndex !== index,
        shape: { points: [...path(box, curves[index].uppers), ...path(box, curves[index].lowers).reverse()] },
        style: { fill: curveLook(index).stroke, opacity: 0.16 },
      });
      const trace = (index, box) => ({
        type: "polyline",
        shape: { points: path(box, curves[index].ys) },
        style: { fill: "none", stroke: curveLook(index).stroke, lineWidth: 2, lineDash: curveLook(index).dash.lengths },
      });
      const guessing = (_, box) =>
        line(...figure.chance.flatMap((end) => pixels(box, end.x, end.y)), { stroke: colour("muted"), lineWidth: 1, lineDash: [6, 4] });
      // An unseen strip around each point answers the pointer.
      const strip = (point, box) => {
        const [left, right] = [xs[point - 1], xs[point + 1]].map((other) => ((other ?? xs[point]) + xs[point]) / 2);
        return rectangle(box.x + box.width * left, box.y, box.width * (right - left), box.height, { fill: "transparent" });
      };
      return {
        grid: margins(unit, unit, 24),
        xAxis: horizontalAxis(unit),
        yAxis: valueAxis(unit),
        series: [drawnSeries(curves.length, band), drawnSeries(1, guessing), drawnSeries(curves.length, trace), drawnSeries(xs.length, strip, describe)],
      };
    },
  };
}
