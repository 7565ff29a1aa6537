import type { Diagnostic } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Output, PromptState, Setting } from "../messages.js";
import { createEditor } from "./editor.js";
import { element } from "./elements.js";
import { Remote } from "./remote.js";

const button = (label: string, onclick: () => void): HTMLButtonElement =>
  element("button", { type: "button", onclick }, label);

/** An editor with its buttons, its problems and its output, in the place of an example. */
class Panel {
  private readonly root: HTMLElement;
  private readonly analyst: Remote;
  private readonly runButton = button("Run", () => this.run());
  private readonly stopButton = button("Stop", () => this.stop("Stopped."));
  private readonly problems = element("ul", { className: "problems", ariaLabel: "Problems" });
  private readonly output = element("div", { className: "output", role: "log", ariaLabel: "Output" });
  private readonly label = element("span", {});
  private readonly input = element("input", { ariaLabel: "Prompt", autocomplete: "off", spellcheck: false });
  private readonly help = element("small", {});
  private readonly prompt = element("form", { hidden: true }, this.label, this.input, this.help);
  private editor: EditorView | undefined;
  private runner: Remote | undefined;

  constructor(
    private readonly example: HTMLElement,
    private readonly setting: Setting,
  ) {
    this.analyst = new Remote(setting, (output) => this.show(output));
    const { runButton, stopButton } = this;
    [runButton.disabled, stopButton.disabled, runButton.title] = [true, true, "Ctrl+Enter"];
    const tools = element(
      "div",
      { className: "tools" },
      runButton,
      stopButton,
      button("Close", () => this.close()),
    );
    this.root = element("div", { className: "playground" }, this.problems, tools, this.output, this.prompt);
    this.prompt.onsubmit = (event) => {
      event.preventDefault();
      const line = this.input.value.trim();
      this.input.value = "";
      if (line && this.runner) void this.follow(this.runner.ask("enter", line));
    };
  }

  async open(text: string): Promise<void> {
    const { analyst, root, example } = this;
    const prepared = await analyst.ask("prepare", text).catch((error: Error) => error);
    example.after(root);
    example.hidden = true;
    if (prepared instanceof Error) {
      this.show({ kind: "error", text: `This addon cannot run in a browser: ${prepared.message}` });
      return;
    }
    const { script, hasFragments } = prepared;
    this.editor = createEditor({ script, analyst, onChecked: (all) => this.list(all), onRun: () => this.run() });
    root.prepend(this.editor.dom);
    if (hasFragments)
      this.stopButton.after(element("small", {}, "“try it:” works only here. It runs once, with made-up values."));
    this.runButton.disabled = false;
    this.editor.focus();
  }

  private run(): void {
    if (!this.editor) return;
    this.stop();
    this.output.replaceChildren();
    this.runner = new Remote(this.setting, (output) => this.show(output));
    this.stopButton.disabled = false;
    void this.follow(this.runner.ask("run", this.editor.state.doc.toString()));
  }

  /** Shows the prompt once the script has done what it does at once. */
  private async follow(answer: Promise<PromptState | undefined>): Promise<void> {
    this.root.ariaBusy = "true";
    const state = await answer.catch((error: Error) => this.show({ kind: "error", text: error.message }));
    this.root.ariaBusy = "false";
    if (!state) return this.stop();
    [this.label.textContent, this.help.textContent] = [`${state.label}>`, state.help];
    this.prompt.hidden = false;
  }

  private stop(remark?: string): void {
    this.runner?.stop();
    this.runner = undefined;
    [this.stopButton.disabled, this.prompt.hidden, this.root.ariaBusy] = [true, true, "false"];
    if (remark) this.show({ kind: "note", text: remark });
  }

  private close(): void {
    this.stop();
    this.analyst.stop();
    this.editor?.destroy();
    this.root.remove();
    this.example.hidden = false;
    this.example.querySelector("button")?.focus();
  }

  private show({ kind, text }: Output): void {
    const { output } = this;
    if (kind === "last") this.stop();
    const line = element("div", {}, text);
    line.dataset.kind = kind;
    output.append(line);
    requestAnimationFrame(() => output.scrollTo(0, output.scrollHeight));
  }

  /** A tooltip needs a mouse, so the problems also stand under the editor. */
  private list(problems: readonly Diagnostic[]): void {
    const { editor } = this;
    if (!editor) return;
    const items = problems.map(({ from, to, severity, message, actions = [] }) => {
      const fixes = actions.map(({ name, apply }) => button(name, () => apply(editor, from, to)));
      const item = element("li", {}, `Line ${editor.state.doc.lineAt(from).number}: ${message} `, ...fixes);
      item.dataset.kind = severity;
      return item;
    });
    this.problems.replaceChildren(...items);
  }
}

/** `examples.js` loads this file at the first click, and calls this. */
function openPlayground(example: HTMLElement, text: string, setting: Setting): Promise<void> {
  return new Panel(example, setting).open(text);
}

Object.assign(window, { openPlayground });
