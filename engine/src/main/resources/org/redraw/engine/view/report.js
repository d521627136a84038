const REPORT_CLASS = "redraw-report";

/** Pixels of a PNG for each one on the page, so that it stays sharp on paper. */
const PNG_DENSITY = 2;

/** Calls a method of the KNIME page around this frame. Any other page never answers. */
function askKnime(method, ...params) {
  const requestId = `redraw-${method}`;
  return new Promise((resolve) => {
    addEventListener("message", ({ source, data }) => {
      if (source === parent && data?.type === "UIExtensionResponse" && data.requestId === requestId) {
        resolve(data.payload);
      }
    });
    parent.postMessage({ type: "UIExtensionRequest", requestId, payload: { method, params } }, "*");
  });
}

async function chartImage(chart, format) {
  const source = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(new XMLSerializer().serializeToString(chart.querySelector("svg")))}`;
  const image = element("img", { src: source, alt: chart.ariaLabel });
  if (format === "PNG") {
    await image.decode();
    const canvas = element("canvas", { width: PNG_DENSITY * image.naturalWidth, height: PNG_DENSITY * image.naturalHeight });
    canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
    image.src = canvas.toDataURL();
  }
  return image;
}

/** The page's rules, confined to its own part of the report, whose rules in turn must not reach in. */
function confinedStyles() {
  const scope = `.${REPORT_CLASS}`;
  const confined = (selector) => ([":root", "body", scope].includes(selector) ? scope : `${scope} ${selector.replace(`${scope} `, "")}`);
  const rules = [...document.styleSheets[0].cssRules]
    .filter((rule) => rule.selectorText)
    .map((rule) => `${rule.selectorText.split(", ").map(confined).join(", ")} { ${rule.style.cssText} }`);
  // A report's cell has a fixed shape unless the user changes it, and would cut off what does not fit.
  const growingCell = `:has(> ${scope}) { height: auto !important; max-height: none !important; aspect-ratio: auto !important; }`;
  return [`${scope} * { all: revert; }`, ...rules, growingCell].join("\n");
}

/** The page as one element without scripts or controls. KNIME keeps only the first element of what it is given. */
async function stillPage(page, format) {
  dispatchEvent(new Event("beforereport"));
  page.querySelectorAll("select:not(.control)").forEach((chooser) => chooser.replaceWith(element("h2", {}, chooser.value)));
  page.querySelectorAll(".control, noscript, .with-overview #figure, .with-overview #capped").forEach((each) => each.remove());
  page.querySelectorAll("button").forEach((button) => button.replaceWith(button.textContent));
  for (const chart of page.querySelectorAll(".chart")) {
    chart.replaceWith(await chartImage(chart, format));
  }
  return element("div", { className: REPORT_CLASS }, element("style", {}, confinedStyles()), ...page.cloneNode(true).childNodes).outerHTML;
}

/** A report waits for each of its views to hand in its content exactly once, so a failure is handed in too. */
async function serveReport(page) {
  const { renderingConfig } = (await askKnime("getConfig")) ?? {};
  if (renderingConfig?.type === "REPORT") {
    const failure = (error) => element("p", {}, `Redraw could not draw this view: ${error}`).outerHTML;
    askKnime("setReportingContent", await stillPage(page, renderingConfig.imageFormat).catch(failure));
  }
}
