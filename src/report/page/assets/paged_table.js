// A table that is too long to build at once.

const rowsPerPage = 200;

/**
 * Fills `place` with the first page, and with buttons for the others.
 * @template Item
 * @param {HTMLElement} place
 * @param {Item[]} items
 * @param {(items: Item[]) => HTMLElement} tableOf
 */
function showPages(place, items, tableOf) {
  const rows = html("div", { class: "scroll", tabindex: 0, role: "region", "aria-label": "Table" });
  const range = html("span", { class: "note" });
  const lastPage = Math.max(Math.ceil(items.length / rowsPerPage) - 1, 0);
  let page = 0;
  /** @param {number} wanted */
  const turnTo = (wanted) => {
    page = Math.max(0, Math.min(wanted, lastPage));
    const first = page * rowsPerPage;
    const shown = items.slice(first, first + rowsPerPage);
    rows.replaceChildren(tableOf(shown));
    rows.scrollTop = 0;
    range.textContent = `${figure(first + 1)} to ${figure(first + shown.length)} of ${figure(items.length)}`;
  };
  /** @type {(sign: string, label: string, wanted: () => number) => HTMLElement} */
  const button = (sign, label, wanted) => {
    const made = html("button", { type: "button", "aria-label": label }, [sign]);
    made.addEventListener("click", () => turnTo(wanted()));
    return made;
  };
  turnTo(0);
  place.replaceChildren(lastPage === 0 ? "" : html("div", { class: "controls" }, [
    button("«", "First page", () => 0), button("‹", "Previous page", () => page - 1),
    button("›", "Next page", () => page + 1), button("»", "Last page", () => lastPage), range,
  ]), rows);
}
