// What the page shows. It is kept in the URL's fragment, so that it survives Back and a reload, and
// can be sent to someone. Every control changes the view, and is then redrawn from it.

/**
 * @typedef {object} View A node is -1 where none is chosen.
 * @property {string} show The tab: "paths" or "run".
 * @property {number} from The source.
 * @property {number} to The target.
 * @property {string} sort A column of the routes, after a minus if the order is descending.
 * @property {string} filter A part of the names of the routes that are listed.
 * @property {number} component The one whose run is shown.
 * @property {number} round
 * @property {number} node The one whose messages are listed.
 * @property {number} weights 1 if the map shows them all.
 * @property {number} zoom
 * @property {number} x The middle of the map, in the unit square.
 * @property {number} y
 */

const greatestZoom = 2000;

/** @type {View} */
const firstView = {
  show: "paths", from: -1, to: -1, sort: "distance", filter: "", round: 1, node: -1, weights: 0,
  zoom: 1, x: 0.5, y: 0.5,
  component: run.components.reduce((largest, { nodes }, index) =>
    (nodes.length > run.components[largest].nodes.length ? index : largest), 0),
};
const keysOfNodes = ["from", "to", "node"];

/** @type {(value: number, least: number, most: number) => number} */
const clamp = (value, least, most) => Math.max(least, Math.min(value, most));

/** Brings each part of a view into its range. @type {(wanted: View) => View} */
function withinRange(wanted) {
  const component = run.components[wanted.component] ? wanted.component : firstView.component;
  return { ...wanted, component, show: wanted.show === "run" ? "run" : "paths",
           round: clamp(Math.round(wanted.round), 1, run.components[component]?.rounds ?? 1),
           zoom: clamp(wanted.zoom, 0.5, greatestZoom),
           x: clamp(wanted.x, -0.5, 1.5), y: clamp(wanted.y, -0.5, 1.5) };
}

/** A part that is missing or makes no sense is as in the first view. @returns {View} */
function viewInUrl() {
  const given = new URLSearchParams(location.hash.slice(1));
  const entries = Object.entries(firstView).map(([key, first]) => {
    const text = given.get(key);
    if (text === null) return [key, first];
    if (keysOfNodes.includes(key)) return [key, nodesByName.get(text) ?? first];
    if (typeof first === "string") return [key, text];
    return [key, Number.isFinite(Number(text)) ? Number(text) : first];
  });
  return withinRange(Object.fromEntries(entries));
}

let view = viewInUrl();
/** Called after each change, with the view before it. @type {(before: View) => void} */
let onViewChange = () => {};
let pendingUrl = 0;

/** @param {"pushState" | "replaceState"} method */
function writeUrl(method) {
  clearTimeout(pendingUrl);
  pendingUrl = 0;
  /** @type {(key: string, value: string | number) => string} */
  const text = (key, value) => (typeof value === "string" ? value
    : keysOfNodes.includes(key) ? nameOf(value) : `${Number(value.toFixed(6))}`);
  const changed = Object.entries(view)
    .filter(([key, value]) => value !== firstView[/** @type {keyof View} */ (key)]);
  const fragment = `${new URLSearchParams(changed.map(([key, value]) => [key, text(key, value)]))}`;
  if (fragment !== location.hash.slice(1)) history[method](null, "", `#${fragment}`);
}

/** @param {View} next */
function showView(next) {
  const before = view;
  view = withinRange(next);
  onViewChange(before);
}

/** Makes a choice that Back undoes. @param {Partial<View>} change */
function choose(change) {
  if (pendingUrl) writeUrl("replaceState");
  showView({ ...view, ...change });
  writeUrl("pushState");
}

/**
 * Makes one of many small changes, as in playing or dragging. Browsers limit how often a page may
 * change its URL, so that follows a moment later.
 * @param {Partial<View>} change
 */
function adjust(change) {
  showView({ ...view, ...change });
  pendingUrl ||= setTimeout(() => writeUrl("replaceState"), 350);
}

addEventListener("popstate", () => {
  clearTimeout(pendingUrl);
  pendingUrl = 0;
  showView(viewInUrl());
});

/**
 * Lets a field choose a node by its name, and returns the function that redraws the field.
 * @param {string} selector
 * @param {HTMLElement} status Where an unknown name is reported.
 * @param {(node: number) => void} onChoose Gets -1 for an empty field.
 */
function nodeField(selector, status, onChoose) {
  const field = control(selector);
  field.addEventListener("change", () => {
    const text = field.value;
    const node = text === "" ? -1 : nodesByName.get(text) ?? nodesByName.get(text.trim());
    if (node !== undefined) return onChoose(node);
    field.setAttribute("aria-invalid", "true");
    status.textContent = run.aliases.includes(text) ? `several nodes have the label “${text}”; give an id`
                                                    : `no node is named “${text}”`;
  });
  return (/** @type {number} */ node) => {
    field.value = nameOf(node) ?? "";
    field.removeAttribute("aria-invalid");
  };
}
