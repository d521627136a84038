/** Several are numbered, as the notes of their rows refer to them. */
function warningsBox(warnings) {
  // In a small panel the open list would push the figure out of sight. A frame that is still hidden has no height.
  const open = innerHeight === 0 || innerHeight > 420;
  const box = element("details", { className: "warnings", open },
    element("summary", {}, counted(warnings.length, "warning")),
    element(warnings.length > 1 ? "ol" : "ul", {}, ...warnings.map((warning) => element("li", {}, warning))));
  for (const event of ["beforeprint", "beforereport"]) {
    addEventListener(event, () => (box.open = true));
  }
  return box;
}
