// npx esbuild examples/browser/main.ts --bundle --outfile=examples/browser/dist/main.js
import { createSkript, type Diagnostic, renderDiagnostic } from "skriptkit";
import extras from "skriptkit/extras";
import standard from "skriptkit/standard";

const editor = document.querySelector("textarea") as HTMLTextAreaElement;
const log = document.querySelector("pre") as HTMLPreElement;

const print = (text: string): void => log.append(`${text}\n`);
const report = (item: Diagnostic): void => print(renderDiagnostic(item, editor.value.split("\n")[item.line - 1]));
const skript = createSkript({ addons: [standard, extras], print, onDiagnostic: report, maxSteps: 1_000_000 });

document.querySelector("button")?.addEventListener("click", async () => {
  skript.unload();
  log.replaceChildren();
  const { diagnostics } = await skript.load([{ name: "page.sk", text: editor.value }]);
  diagnostics.forEach(report);
});
