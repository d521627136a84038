const BAR_PITCH = 34;
const BAR_THICKNESS = 11;

function barText(bar) {
  return [bar.label + (bar.valueText ? `: ${bar.valueText}` : ""), bar.verdict].filter(Boolean).join(" – ");
}

/** The words stand above their bar, which leaves a narrow page its whole width for both. */
function barShapes(bar, top, x, box) {
  const [zero, end] = [locate(x, box, 0).at, locate(x, box, isDefined(bar.value) ? bar.value : 0).at];
  const fill = colour(bar.used ? "accent" : "bars");
  return group([
    rectangle(Math.min(zero, end), top + 19, Math.abs(end - zero), BAR_THICKNESS, { fill }),
    caption(barText(bar), () => box.x + 2, top + 17, box, colour("ink"), bar.used ? "bold" : "normal"),
  ]);
}

function barsDrawing(figure) {
  const references = figure.references.filter((marker) => Number.isFinite(marker.value));
  const height = BAR_PITCH * figure.bars.length + 32;
  return {
    xTitle: figure.axis,
    yTitle: "",
    minHeight: height,
    maxHeight: height,
    legend: [
      ...(figure.bars.some((bar) => bar.used) ? [legendEntry("used", "Used for the summary")] : []),
      ...references.map(markerEntry),
    ],
    option(width) {
      const x = fittedScale(...extent([0, ...[...figure.bars, ...references].map((each) => each.value)]), width - 40);
      const bar = (index, box) => barShapes(figure.bars[index], box.y + BAR_PITCH * index, x, box);
      const reference = (index, box) => {
        const { at } = locate(x, box, references[index].value);
        const style = { stroke: colour("ink"), lineWidth: 1.5, lineDash: dashes(index).lengths };
        return { ...line(at, box.y, at, box.y + box.height, style), z2: 5 };
      };
      return {
        ...rowsFrame(x, 0),
        series: [
          drawnSeries(figure.bars.length, bar, (index) => tip(barText(figure.bars[index]))),
          drawnSeries(references.length, reference),
        ],
      };
    },
  };
}
