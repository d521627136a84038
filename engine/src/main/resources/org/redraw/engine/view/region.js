function regionDrawing(figure) {
  const all = [...figure.outline, ...figure.replicates, figure.estimate];
  const omitted = figure.omitted > 0 ? `, and ${grouped(figure.omitted)} not drawn` : "";
  return {
    xTitle: figure.xAxis,
    yTitle: figure.yAxis,
    minHeight: 150,
    legend: [
      legendEntry("outline", figure.label),
      legendEntry("flagged", "Estimate"),
      ...(figure.replicates.length > 0 ? [legendEntry("cloud", counted(figure.replicates.length, "replicate") + omitted)] : []),
    ],
    option(width, height) {
      const x = fittedScale(...extent(all.map((each) => each.x)), width - 80);
      const y = tickScale(...extent(all.map((each) => each.y)), Math.min(height / 36, 10));
      const pixels = (corner, box) => [locate(x, box, corner.x).at, box.y + box.height * (1 - y.place(corner.y) / y.ticks)];
      const outline = (_, box) => ({
        type: "polygon",
        shape: { points: figure.outline.map((corner) => pixels(corner, box)) },
        style: { fill: "none", stroke: colour("accent"), lineWidth: 2 },
      });
      const cloud = { symbolSize: 4, itemStyle: { color: colour("bars"), opacity: 0.8 } };
      const estimate = [{ ...figure.estimate, label: "Estimate" }];
      return {
        grid: margins(x, y, 24),
        xAxis: horizontalAxis(x),
        yAxis: valueAxis(y),
        series: [
          pointSeries(figure, figure.replicates, x, y, cloud),
          { ...drawnSeries(1, outline), z: 3 },
          { ...pointSeries(figure, estimate, x, y, flaggedLook(estimate, width)), z: 4 },
        ],
      };
    },
  };
}
