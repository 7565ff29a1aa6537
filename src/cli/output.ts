import colors from "picocolors";
import type { Diagnostic } from "../source/diagnostic.js";
import type { Source } from "../source/line.js";
import { readText } from "../source/reader.js";
import { type Paint, renderDiagnostic } from "../source/render.js";

/** Colours that do nothing unless the stream is a terminal. */
export const colorsFor = (stream: NodeJS.WriteStream): ReturnType<typeof colors.createColors> =>
  colors.createColors(stream.isTTY === true && colors.isColorSupported);

/** Prints diagnostics with their lines, in colour if the stream is a terminal. */
export class Printer {
  private readonly lines = new Map<string, string[]>();
  private readonly paint: Paint;

  constructor(
    private readonly stream: NodeJS.WriteStream,
    private readonly sources: readonly Source[],
  ) {
    const { red, yellow, dim } = colorsFor(stream);
    this.paint = (role, text) => ({ error: red, warning: yellow, frame: dim })[role](text);
  }

  print(diagnostics: readonly Diagnostic[]): void {
    const render = (item: Diagnostic): string =>
      `${renderDiagnostic(item, this.linesOf(item.file)[item.line - 1], this.paint)}\n\n`;
    if (diagnostics.length > 0) this.stream.write(diagnostics.map(render).join(""));
  }

  private linesOf(file: string): string[] {
    let lines = this.lines.get(file);
    if (!lines) {
      const source = this.sources.find(({ name }) => name === file);
      const text = source && readText(source, () => undefined);
      lines = text ? text.split(/\r\n?|\n/) : [];
      this.lines.set(file, lines);
    }
    return lines;
  }
}

export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
