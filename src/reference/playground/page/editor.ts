import {
  acceptCompletion,
  autocompletion,
  type CompletionSource,
  closeBrackets,
  closeBracketsKeymap,
  snippetCompletion,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { indentService, indentUnit } from "@codemirror/language";
import { type Diagnostic, type LintSource, linter } from "@codemirror/lint";
import { EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, hoverTooltip, keymap, lineNumbers } from "@codemirror/view";
import type { Finding, Suggestion } from "../messages.js";
import { element } from "./elements.js";
import type { Remote } from "./remote.js";

export interface EditorOptions {
  readonly script: string;
  readonly analyst: Remote;
  /** Is told of the problems after each edit. */
  onChecked(problems: readonly Diagnostic[]): void;
  onRun(): void;
}

const CHECK_DELAY_MS = 150;

const recolour = StateEffect.define<DecorationSet>();

/** The colours come from the parser. Until it has answered, the old ones move with the text. */
const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) => effects.find((effect) => effect.is(recolour))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

const indentAfterColon = indentService.of((context, position) => {
  const { text, from } = context.lineAt(position, -1);
  return context.lineIndent(from, -1) + (text.trimEnd().endsWith(":") ? context.unit : 0);
});

export function createEditor({ script, analyst, onChecked, onRun }: EditorOptions): EditorView {
  const check: LintSource = async (view) => {
    const { doc } = view.state;
    const answer = await analyst.ask("check", doc.toString());
    // CodeMirror drops the problems of a text that has changed meanwhile, and asks again.
    if (view.state.doc !== doc) return [];
    const marks = answer.colours.map(({ role, from, to }) => Decoration.mark({ class: role }).range(from, to));
    view.dispatch({ effects: recolour.of(Decoration.set(marks)) });
    const problems = answer.findings.map((finding) => toDiagnostic(finding, () => view.state.doc === doc));
    onChecked(problems);
    return problems;
  };
  const complete: CompletionSource = async (context) => {
    if (!context.explicit && !context.matchBefore(/\S ?$/)) return null;
    const { from, to, suggestions } = await analyst.ask("complete", context.state.doc.toString(), context.pos);
    // After a whole word, Enter must begin a line.
    const typed = context.state.sliceDoc(from, to);
    if (!context.explicit && suggestions.some(({ label }) => label === typed)) return null;
    const options = suggestions.map(({ label, detail, parts }) =>
      snippetCompletion(toSnippet(parts), { label, detail }),
    );
    return { from, to, options, filter: false };
  };
  const describe = hoverTooltip(async ({ state }, position) => {
    const found = await analyst.ask("describe", state.doc.toString(), position);
    if (!found) return null;
    const dom = element(
      "div",
      { className: "hover" },
      element("code", {}, found.heading),
      element("small", {}, found.facts),
    );
    return { pos: found.from, end: found.to, create: () => ({ dom }) };
  });
  const run = (): boolean => {
    onRun();
    return true;
  };
  return new EditorView({
    doc: script,
    extensions: [
      lineNumbers(),
      history(),
      closeBrackets(),
      // An apostrophe is no quote in Skript.
      EditorState.languageData.of(() => [
        { closeBrackets: { brackets: ["(", "{", '"'] }, commentTokens: { line: "#" } },
      ]),
      EditorState.tabSize.of(2),
      indentUnit.of(/^(\t| +)(?=[^\s#])/m.exec(script)?.[1] ?? "\t"),
      indentAfterColon,
      colours,
      linter(check, { delay: CHECK_DELAY_MS }),
      autocompletion({ override: [complete], icons: false }),
      describe,
      keymap.of([
        { key: "Mod-Enter", run },
        { key: "Tab", run: acceptCompletion },
        indentWithTab,
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorView.contentAttributes.of({ "aria-label": "Script" }),
    ],
  });
}

/** @param isCurrent whether the text is still the one that the finding's offsets are of */
function toDiagnostic({ fixes, ...finding }: Finding, isCurrent: () => boolean): Diagnostic {
  const actions = fixes.map(({ title, changes }) => ({
    name: title,
    apply: (view: EditorView): void => {
      if (isCurrent()) view.dispatch({ changes });
    },
  }));
  return { ...finding, actions };
}

function toSnippet(parts: Suggestion["parts"]): string {
  const escaped = (text: string): string => text.replace(/[{}]/g, "\\$&");
  return parts
    .map((part, index) => (typeof part === "string" ? escaped(part) : `\${${index + 1}:${escaped(part.stop)}}`))
    .join("");
}
