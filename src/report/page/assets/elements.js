// Builds the document. Text only ever enters as text nodes, so no name is read as markup.

/** @typedef {Record<string, string | number>} Attributes */
/** @typedef {Node | string} Content */

/**
 * @template {Element} Made
 * @param {Made} element
 * @param {Attributes} attributes
 * @param {Content[]} content
 */
function filled(element, attributes, content) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  for (const part of content) element.append(part);
  return element;
}

/** @type {(tag: string, attributes?: Attributes, content?: Content[]) => HTMLElement} */
const html = (tag, attributes = {}, content = []) =>
  filled(document.createElement(tag), attributes, content);

/** @type {(tag: string, attributes?: Attributes, content?: Content[]) => SVGElement} */
const svg = (tag, attributes = {}, content = []) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, content);

/** @type {(text: string) => SVGElement} */
const tooltip = (text) => svg("title", {}, [text]);

/** @type {(selector: string) => HTMLElement} */
const part = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

/** @type {(selector: string) => HTMLInputElement} */
const control = (selector) => /** @type {HTMLInputElement} */ (part(selector));

/** @type {(text: string) => HTMLElement} */
const note = (text) => html("p", { class: "note" }, [text]);

/** Marks a place where the page shows less than the run had. @type {(text: string) => Content} */
const summarised = (text) => html("span", { class: "note summarised" }, [`${text} `]);

/** @type {(value: number | bigint) => string} */
const figure = (value) => value.toLocaleString("en-US", { maximumFractionDigits: 3 });

/** @type {(count: number, noun: string) => string} */
const counted = (count, noun) => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;

/** @type {(values: number[]) => number} */
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** @type {(values: number[]) => number} */
const greatest = (values) => values.reduce((most, value) => Math.max(most, value), 0);

/** @type {(text: string, action: () => void) => HTMLElement} */
function linkButton(text, action) {
  const button = html("button", { type: "button", class: "link" }, [text]);
  button.addEventListener("click", action);
  return button;
}

/**
 * @param {string[]} headings Those that start with `#` head columns of numbers.
 * @param {Content[][]} rows
 */
function table(headings, rows) {
  const texts = headings.map((heading) => heading.replace(/^#/, ""));
  /** @type {(tag: string, cells: Content[]) => HTMLElement} */
  const line = (tag, cells) => html("tr", {}, cells.map((cell, column) => html(
    tag, headings[column].startsWith("#") ? { class: "number", "data-heading": texts[column] } : {},
    [cell])));
  return html("table", {}, [
    html("thead", {}, [line("th", texts)]),
    html("tbody", {}, rows.map((cells) => line("td", cells))),
  ]);
}

/** @type {(symbol: SVGElement, text: string) => HTMLElement} */
const legendEntry = (symbol, text) =>
  html("span", {}, [svg("svg", { viewBox: "-10 -10 20 20" }, [symbol]), text]);
