/** Strings among the children become text nodes, so users' text is never read as markup. */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child !== null));
  return made;
}

function aside(text) {
  return element("p", { className: "aside" }, text);
}

function stepButton(symbol, title, onclick) {
  return element("button", { className: "control", title, ariaLabel: title, onclick }, symbol);
}

function grouped(count) {
  return count.toLocaleString("en-US");
}

function counted(count, noun) {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}
