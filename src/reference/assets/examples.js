// Gives each example its buttons. The playground is large, so it is loaded only when one is first tried.
{
  const { addons } = document.querySelector("main").dataset;
  const SHOWN_MS = 2000;

  const load = (src) =>
    new Promise((onload, reject) => {
      const onerror = () => reject(new Error(`${src} is missing`));
      document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
    });
  const loaded = new Set();

  async function tryOut(example, code) {
    const missing = ["assets/playground.js", "assets/playground-worker.js"].filter((src) => !loaded.has(src));
    await Promise.all(missing.map((src) => load(src).then(() => loaded.add(src))));
    await window.openPlayground(example, code.textContent, {
      addons: JSON.parse(addons),
      event: example.dataset.event,
    });
  }

  async function copy(code) {
    try {
      await navigator.clipboard.writeText(code.textContent);
      return "Copied";
    } catch {
      // A page that is served without HTTPS has no clipboard.
      getSelection().selectAllChildren(code);
      return document.execCommand("copy") ? "Copied" : "Press Ctrl+C";
    }
  }

  /** @param act may give a word to show in place of the label for a moment */
  function button(label, act) {
    const made = Object.assign(document.createElement("button"), { type: "button", textContent: label });
    made.addEventListener("click", async () => {
      if (made.ariaBusy) return;
      made.ariaBusy = "true";
      made.textContent = (await act().catch(({ message }) => message)) ?? label;
      made.ariaBusy = null;
      setTimeout(() => Object.assign(made, { textContent: label }), SHOWN_MS);
    });
    return made;
  }

  for (const example of document.querySelectorAll(".sample")) {
    const code = example.querySelector("code");
    const tools = Object.assign(document.createElement("div"), { className: "tools" });
    if (addons && "parsed" in example.dataset) tools.append(button("Try it", () => tryOut(example, code)));
    tools.append(button("Copy", () => copy(code)));
    example.append(tools);
  }
}
