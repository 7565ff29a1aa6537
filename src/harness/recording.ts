import { ScriptError } from "../runtime/script-error.js";
import type { Diagnostic } from "../source/diagnostic.js";

/** For one test. A report holds it all several times over before it is written. */
const MOST = { lines: 1_000_000, diagnostics: 100_000, characters: 16_000_000 } as const;

/** Of a flood, enough is kept to see what it was. */
const SAMPLE = { items: 20, characters: 1_000 } as const;

/** What scripts print and report. One that does so without end is stopped, as all of it is kept in memory. */
export class Recording {
  readonly output: string[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private start = { lines: 0, diagnostics: 0 };
  private characters = 0;

  /** Begins to count anew, as for the next test. */
  restart(): void {
    this.start = { lines: this.output.length, diagnostics: this.diagnostics.length };
    this.characters = 0;
  }

  print(text: string): void {
    this.characters += String(text).length;
    this.output.push(text);
    this.check();
  }

  /** @param isFromScript whether script code is running, and so can be stopped */
  report(item: Diagnostic, isFromScript: boolean): void {
    this.characters += item.message.length;
    this.diagnostics.push(item);
    if (isFromScript) this.check();
  }

  private check(): void {
    const { output, diagnostics, start, characters } = this;
    const counts = {
      lines: output.length - start.lines,
      diagnostics: diagnostics.length - start.diagnostics,
      characters,
    };
    const unit = (Object.keys(MOST) as (keyof typeof MOST)[]).find((name) => counts[name] > MOST[name]);
    if (!unit) return;
    const isShort = (text: string): boolean => text.length <= SAMPLE.characters;
    output.push(...output.splice(start.lines).slice(0, SAMPLE.items).filter(isShort));
    const sample = diagnostics.splice(start.diagnostics).slice(0, SAMPLE.items);
    diagnostics.push(...sample.filter(({ message }) => isShort(message)));
    this.restart();
    throw new ScriptError({
      code: "too-much-output",
      message: `this was stopped after it had put out more than ${MOST[unit].toLocaleString("en")} ${unit}`,
      hint: "check that the loop around it comes to an end",
    });
  }
}
