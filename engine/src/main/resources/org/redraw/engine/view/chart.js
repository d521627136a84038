const CHARACTER_WIDTH = 7;
const PRINTED_SIZE = { width: 640, height: 340 };

/** Lines of reference differ by their dashes, not by colour. */
const DASHES = [{ key: "solid", lengths: null }, { key: "dashed", lengths: [6, 4] }, { key: "dotted", lengths: [2, 3] }];
const COLOURS = {};

function colour(name) {
  return (COLOURS[name] ??= getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim());
}

function dashes(index) {
  return DASHES[Math.min(index, DASHES.length - 1)];
}

/** The data spell NaN and the infinities as text. */
function isDefined(...values) {
  return !values.some((value) => Number.isNaN(Number(value)));
}

/** The smallest and the largest finite value. */
function extent(values) {
  const finite = values.filter(Number.isFinite);
  return finite.length === 0 ? [0, 1] : [finite.reduce((a, b) => Math.min(a, b)), finite.reduce((a, b) => Math.max(a, b))];
}

/** The value with enough digits to show a change of the given size. */
function toResolution(value, resolution) {
  if (Math.abs(value) < resolution / 1000) {
    return "0";
  }
  const digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(resolution)) + 1;
  const rounded = Number(value.toPrecision(Math.min(Math.max(digits, 1), 17)));
  return Math.abs(rounded) >= 1e15 ? rounded.toExponential() : String(rounded);
}

/**
 * An axis over low..high, counted in ticks from its first one. ECharts' own ticks fail on values such as 1e-30, or
 * 1e9 with a tiny spread, so it only ever sees these counts.
 */
function tickScale(low, high, mostTicks, smallestStep = 0) {
  const margin = high > low ? 0 : Math.abs(low) / 10 || 1;
  const finest = Math.max(Math.abs(low), Math.abs(high)) * 1e-15;
  const wanted = Math.max((high - low + 2 * margin) / Math.max(mostTicks, 2), smallestStep, finest);
  const power = Number(`1e${Math.floor(Math.log10(wanted))}`);
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((each) => each >= wanted * 0.999);
  const first = Math.floor((low - margin) / step);
  const ticks = Math.max(Math.ceil((high + margin) / step) - first, 1);
  const label = (tick) => toResolution((first + tick) * step, power);
  return {
    ticks,
    label,
    labelWidth: CHARACTER_WIDTH * Math.max(...[0, 1, ticks].map((tick) => label(tick).length)),
    place: (value) => (value - first * step) / step,
    valueAt: (tick) => (first + tick) * step,
    describe: (value) => toResolution(value, power / 1000),
  };
}

/** A horizontal scale with as many ticks as its labels leave room for. */
function fittedScale(low, high, pixels, smallestStep = 0) {
  const { labelWidth } = tickScale(low, high, 10, smallestStep);
  return tickScale(low, high, Math.min(pixels / (labelWidth + 24), 12), smallestStep);
}

function valueAxis(scale, more) {
  return {
    type: "value",
    min: 0,
    max: scale.ticks,
    interval: 1,
    axisLabel: { formatter: scale.label, color: colour("muted"), hideOverlap: true },
    axisLine: { show: false, onZero: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: colour("wash") } },
    ...more,
  };
}

function horizontalAxis(scale, offset = 0) {
  return valueAxis(scale, { offset, axisLine: { show: true, onZero: false }, axisTick: { show: true } });
}

/** Margins that hold both axes' labels. */
function margins(x, y, bottom) {
  return { left: Math.max(y.labelWidth + 12, x.labelWidth / 2 + 4), right: x.labelWidth / 2 + 8, top: 20, bottom };
}

/** An element, since ECharts would read a string as HTML. */
function tip(...lines) {
  return element("div", { className: "tip" }, ...lines.map((line) => element("div", {}, line)));
}

function legendEntry(kind, text) {
  return element("span", {}, kind ? element("span", { className: `key ${kind}` }) : null, text);
}

function markerEntry(marker, index) {
  return legendEntry(dashes(index).key, `${marker.label}: ${marker.valueText}`);
}

/**
 * A figure's frame. A drawing has titles, legend entries, option(width, height) and perhaps controls. Titles and legend
 * are HTML, which wraps, and keeps column names away from ECharts' template syntax.
 */
function chartFrame() {
  const canvas = element("div", { className: "chart", role: "img" });
  const xTitle = element("div", { className: "x-title" });
  const yTitle = element("div", { className: "y-title" });
  const legend = element("figcaption");
  const controls = element("div");
  let chart = null;
  let drawing = null;
  let printing = false;

  function printedHeight() {
    return Math.max(Math.min(PRINTED_SIZE.height, drawing.maxHeight ?? Infinity), drawing.minHeight);
  }

  function paint() {
    const height = printing ? printedHeight() : canvas.clientHeight;
    const size = { width: printing ? PRINTED_SIZE.width : canvas.clientWidth, height };
    if (size.width === 0) {
      return;
    }
    chart ??= echarts.init(canvas, null, { renderer: "svg", ...size });
    chart.resize(size);
    const option = drawing.option(size.width, size.height);
    chart.setOption({ animation: false, tooltip: { confine: true }, ...option }, { notMerge: true });
  }

  new ResizeObserver(paint).observe(canvas);
  for (const event of ["beforeprint", "beforereport", "afterprint"]) {
    addEventListener(event, () => {
      printing = event !== "afterprint";
      paint();
    });
  }
  return {
    element: element("figure", {}, controls, element("div", { className: "plot" }, yTitle, canvas, xTitle), legend),
    show(next) {
      drawing = next;
      xTitle.textContent = xTitle.title = next.xTitle;
      yTitle.textContent = yTitle.title = next.yTitle;
      canvas.ariaLabel = next.description ?? [next.yTitle, next.xTitle].filter(Boolean).join(" by ");
      canvas.style.minHeight = `${next.minHeight}px`;
      canvas.style.maxHeight = next.maxHeight ? `${next.maxHeight}px` : "";
      if (controls.firstChild !== next.controls) {
        controls.replaceChildren(...(next.controls ? [next.controls] : []));
      }
      legend.replaceChildren(...next.legend);
      paint();
    },
  };
}
