import { Completer } from "../../editor/completion/completer.js";
import type { Cursor } from "../../editor/cursor.js";
import { hover } from "../../editor/hover.js";
import { createWorkspace, type Workspace } from "../../workspace/workspace.js";
import { unwrapped, wrapped } from "../fragments.js";
import { highlight } from "../highlight.js";
import type { Questions, Stretch } from "./messages.js";
import type { Vocabulary } from "./vocabulary.js";

type Answer<Name extends keyof Questions> = ReturnType<Questions[Name]>;

/** Answers the editor's questions, with the functions that the language server has. */
export class Analyst implements Omit<Questions, "run" | "enter"> {
  private readonly workspace: Workspace;
  private readonly completer: Completer;
  private readonly file: string;

  constructor({ addons, file }: Vocabulary) {
    this.workspace = createWorkspace({ addons });
    this.completer = new Completer(this.workspace);
    this.file = file;
  }

  prepare(example: string): Answer<"prepare"> {
    const lines = example.split("\n");
    const rows = this.workspace.isSkript(this.file) ? wrapped(this.workspace.skript, lines) : unwrapped(lines);
    return { script: rows.map(({ text }) => text).join("\n"), hasFragments: rows.length > lines.length };
  }

  check(script: string): Answer<"check"> {
    const { workspace, file } = this;
    workspace.set(file, script);
    const marks = (workspace.document(file)?.code ?? [])
      .flatMap((line) => line.walk())
      .map((element) => {
        const { line, column, endColumn } = element.span;
        return { element, row: line - 1, start: column - 1, end: endColumn - 1 };
      });
    let offset = 0;
    const colours = highlight({ lines: workspace.linesOf(file), marks }).flatMap(({ role, text }) => {
      offset += text.length;
      return role === "plain" ? [] : { role, from: offset - text.length, to: offset };
    });
    const findings = workspace.diagnostics(file).map((item) => ({
      ...this.stretchOf(item),
      severity: item.severity,
      message: item.hint ? `${item.message}\n${item.hint}` : item.message,
      fixes: (item.fixes ?? []).map(({ title, edits }) => ({
        title,
        changes: edits.map((edit) => ({ ...this.stretchOf(edit), insert: edit.text })),
      })),
    }));
    return { findings, colours };
  }

  complete(script: string, offset: number): Answer<"complete"> {
    const { span, items } = this.completer.at(this.cursorIn(script, offset));
    const suggestions = items.map(({ label, detail, parts }) => ({
      label,
      detail,
      parts: parts.map((part) => (typeof part === "string" ? part : { stop: part.stop })),
    }));
    return { ...this.stretchOf(span), suggestions };
  }

  describe(script: string, offset: number): Answer<"describe"> {
    const found = hover(this.workspace, this.cursorIn(script, offset));
    return found && { ...this.stretchOf(found.span), heading: found.heading, facts: found.facts };
  }

  private cursorIn(script: string, offset: number): Cursor {
    this.workspace.set(this.file, script);
    const above = script.slice(0, offset).split("\n");
    return { file: this.file, line: above.length, column: above[above.length - 1].length + 1 };
  }

  private stretchOf(place: { line: number; column: number; endLine?: number; endColumn: number }): Stretch {
    const lines = this.workspace.linesOf(this.file);
    const { length } = this.workspace.textOf(this.file);
    const offsetOf = (line: number, column: number): number => {
      const start = lines.slice(0, Math.max(0, line - 1)).reduce((sum, text) => sum + text.length + 1, 0);
      return Math.min(length, start + Math.max(0, column - 1));
    };
    return { from: offsetOf(place.line, place.column), to: offsetOf(place.endLine ?? place.line, place.endColumn) };
  }
}
