// The menu on a narrow screen, and the search. Lunr and the text load when the search is first used.
"use strict";

const narrow = matchMedia("(max-width: 800px)");
const fitMenu = () => { document.getElementById("menu").open = !narrow.matches; };
narrow.addEventListener("change", fitMenu);
fitMenu();

const form = document.getElementById("search");
const field = form.querySelector("input");
const results = document.getElementById("results");

/** Keeps "4.6", "A.4", "2′" and "holds_4_6" whole. */
const wordsOf = (text) =>
  text.toLowerCase().replace(/\b2'/g, "2′").match(/\b[a\d]\.\d+|[\p{L}\d_]+′?/gu) ?? [];
const phraseOf = (text) => ` ${wordsOf(text).join(" ")} `;

const load = (src) => new Promise((onload, onerror) =>
  document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror })));

let loading;
const loaded = () => loading ??= Promise.all([load("lunr.js"), load("passages.js")]);

/** Indexes only the passages that have the first letters of each word, which takes no time. */
function find(query) {
  const words = wordsOf(query);
  const stems = words.map((word) => lunr.stemmer(new lunr.Token(word)).toString());
  const candidates = passages.filter((passage) => {
    passage.lower ??= passage.slice(1, 4).join(" ").toLowerCase();
    return words.every((word, at) =>
      passage.lower.includes(word) || passage.lower.includes(stems[at]));
  });
  const index = lunr((builder) => {
    builder.pipeline.reset();
    builder.pipeline.add(lunr.stemmer);
    builder.field("title", { boost: 5 });
    builder.field("text");
    candidates.forEach(([, title, page, text, boost], id) =>
      builder.add({ id, title: wordsOf(title), text: wordsOf(`${page} ${text}`) }, { boost }));
  });
  const hits = index.query((terms) => words.forEach((word) => {
    terms.term(word, { boost: 10 });
    terms.term(word, { usePipeline: false, wildcard: lunr.Query.wildcard.TRAILING });
  }));

  // A title that has the very phrase comes first, and of those the one on the weightiest page.
  const phrase = phraseOf(query);
  return hits.map(({ ref, score }) => {
    const [address, title, page, text, weight] = candidates[ref];
    const rank = phraseOf(title).includes(phrase) ? 2 + weight : +phraseOf(text).includes(phrase);
    return { address, title, page, text, rank, score };
  }).sort((a, b) => b.rank - a.rank || b.score - a.score).slice(0, 30);
}

function entry({ address, title, page, text }, query) {
  const at = Math.max(0, text.toLowerCase().indexOf(wordsOf(query)[0]) - 40);
  const part = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
  const link = Object.assign(document.createElement("a"), { href: address });
  link.append(part("b", title), page ? ` in ${page}` : "",
              part("small", (at ? "…" : "") + text.slice(at, at + 150)));
  return link;
}

async function show() {
  results.hidden = field.value.trim().length < 2;
  if (results.hidden) return results.replaceChildren();
  try {
    await loaded();
  } catch {
    return results.replaceChildren("The site was built without Lunr, which the search needs.");
  }
  const entries = find(field.value).map((hit) => entry(hit, field.value));
  results.replaceChildren(...(entries.length ? entries : ["Nothing matches."]));
}

let pause;
field.addEventListener("input", () => {
  clearTimeout(pause);
  pause = setTimeout(show, 250);
});
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  clearTimeout(pause);
  await show();
  results.querySelector("a")?.click();
});
form.addEventListener("keydown", (event) => {
  const stops = [field, ...results.querySelectorAll("a")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "Escape") results.hidden = true;
  if (!step) return;
  event.preventDefault();
  stops[stops.indexOf(document.activeElement) + step]?.focus();
});
document.addEventListener("click", (event) => { results.hidden ||= event.target !== field; });
