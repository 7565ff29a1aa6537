// Finds entries by the words of their patterns, titles and descriptions. `entries.js` holds the data.
{
  const box = document.getElementById("search.box");
  const results = document.getElementById("search.results");
  const MOST = 30;

  const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const withoutSlots = (spelling) => spelling.replace(/%[^%]*%/g, " ");

  /** Each field of an entry as its words, with what a hit among them is worth. */
  const fieldsOf = ({ title, spellings, keywords, summary }) => [
    [wordsOf(title), 5],
    [wordsOf(spellings.map(withoutSlots).join(" ")), 5],
    [wordsOf(keywords), 3],
    [wordsOf(`${spellings.join(" ")} ${summary}`), 1],
  ];
  const hit = (words, word) => {
    if (words.includes(word)) return 1;
    return word.length > 2 && words.some((other) => other.startsWith(word)) ? 0.6 : 0;
  };

  /** Whether a whole line has the shape of a spelling, whatever stands in its slots. */
  function hasShape(line, spelling) {
    const [first, ...rest] = spelling.toLowerCase().split(/%[^%]*%|…/);
    const last = rest.pop();
    if (last === undefined) return line === first;
    let at = line.startsWith(first) ? first.length : Infinity;
    for (const piece of rest) {
      const found = line.indexOf(piece, at + 1);
      at = found < 0 ? Infinity : found + piece.length;
    }
    return at < line.length - last.length && line.endsWith(last);
  }

  function rate(entry, query, line) {
    entry.fields ??= fieldsOf(entry);
    const points = query.map((word) => entry.fields.reduce((sum, [words, worth]) => sum + worth * hit(words, word), 0));
    const found = points.filter(Boolean).length;
    if (found === 0) return { entry, found, points: 0 };
    // The spelling to show is the one with the most of the query, and the least besides.
    const fit = (text) => {
      const words = wordsOf(withoutSlots(text));
      const shared = query.reduce((sum, word) => sum + hit(words, word), 0);
      return shared * (words.length > 1 && hasShape(line, text) ? 3 : 1) - words.length / 10;
    };
    const spelling = entry.spellings.toSorted((a, b) => fit(b) - fit(a))[0];
    const isLine = spelling !== undefined && wordsOf(withoutSlots(spelling)).length > 0 && hasShape(line, spelling);
    const closeness = 5 * fit(spelling ?? entry.title) + fit(entry.title);
    return { entry, found, isLine, spelling, points: points.reduce((a, b) => a + b, closeness) };
  }

  function element(tag, className, ...children) {
    const node = Object.assign(document.createElement(tag), { className });
    node.append(...children);
    return node;
  }

  function row({ entry: { href, title, kind, addon, summary }, spelling }) {
    const head = element(
      "div",
      "",
      element("strong", "", title),
      element("span", "badge", kind),
      element("small", "", addon),
    );
    const link = element("a", kind, head, spelling ? element("code", "", spelling) : "", element("p", "", summary));
    return Object.assign(link, { href });
  }

  function search() {
    // A pasted line has texts and variables, which are in no pattern.
    const query = wordsOf(box.value.replace(/"[^"]*"|\{[^}]*\}/g, " "));
    const line = box.value.trim().toLowerCase().replace(/\s+/g, " ").replace(/:$/, "");
    const rated = window.entries.map((entry) => rate(entry, query, line));
    const most = Math.max(1, ...rated.map(({ found }) => found));
    const best = rated.filter(({ found, isLine }) => found === most || isLine).sort((a, b) => b.points - a.points);
    results.replaceChildren(
      ...(best.length > 0 ? best.slice(0, MOST).map(row) : [element("p", "none", "Nothing has these words.")]),
    );
    results.hidden = query.length === 0;
    results.scrollTop = 0;
  }

  box.addEventListener("input", search);
  box.addEventListener("focus", search);
  addEventListener("click", ({ target }) => {
    if (target !== box) results.hidden = true;
  });
  addEventListener("keydown", (event) => {
    const stops = [box, ...(results.hidden ? [] : results.querySelectorAll("a"))];
    const place = stops.indexOf(document.activeElement);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "/" && !event.target.closest("input, [contenteditable]")) box.select();
    else if (event.key === "Enter" && place === 0) stops[1]?.click();
    else if (event.key === "Escape" && !results.hidden) results.hidden = true;
    else if (step && place >= 0) stops[place + step]?.focus();
    else return;
    event.preventDefault();
  });
}
