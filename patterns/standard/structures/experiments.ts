import {
  defineState,
  nearestWord,
  type Parser,
  pluginsOf,
  quote,
  type Script,
  Structure,
  type SyntaxElement,
  type Verdict,
} from "skriptkit";

/** Each experiment's usual name, and all its spellings. */
const EXPERIMENTS = {
  examples: /^examples$/,
  queues: /^queues$/,
  "for loops": /^for (each )?loops?$/,
  "script reflection": /^(script )?reflection$/,
  "error catching": /^error catching( section)?$/,
  "type hints": /^(local variable )?type hints$/,
  "damage sources": /^damage sources?$/,
  "equippable components": /^equippable components$/,
} as const;

export type Experiment = keyof typeof EXPERIMENTS;

const used = defineState(() => new Set<string>());

function usualName(written: string): string {
  const name = written.toLowerCase().replace(/\s+/g, " ");
  return Object.entries(EXPERIMENTS).find(([, spellings]) => spellings.test(name))?.[0] ?? name;
}

export const isUsing = (script: Script, experiment: Experiment): boolean => script.state(used).has(experiment);

/** As `isUsing`, for a name in any of its spellings. */
export const isUsingWritten = (script: Script, written: string): boolean => script.state(used).has(usualName(written));

/** Refuses a match, unless its script uses the experiment. */
export function needs({ script }: Parser, experiment: Experiment): Verdict {
  if (isUsing(script, experiment)) return undefined;
  return {
    code: "needs-experiment",
    message: `this is part of the experiment ${quote(experiment)}, which this script does not use`,
    hint: `add the line \`using ${experiment}\` at the top of the file`,
  };
}

/** For a constraint's `refuses`: refuses an element unless its script uses the experiment. */
export const requiresExperiment =
  (experiment: Experiment) =>
  (_: SyntaxElement, parser: Parser): Verdict =>
    needs(parser, experiment);

/**
 * Switches on an experimental part of the language for this file: `queues`, `script reflection`, `error catching`,
 * `type hints` or `examples`.
 * @example
 * using queues
 */
export class StructUsing extends Structure.of("using [[the] experiment] <.+>", { body: "none", isDirective: true }) {
  override get loadingPriority(): number {
    return 110;
  }

  override declare(parser: Parser): void {
    const [words] = this.regexes;
    const name = usualName(words.text.replace(/^(the )?experiment /i, ""));
    parser.script.state(used).add(name);
    if (name === "for loops" || name === "damage sources") {
      if (pluginsOf(parser).isBefore("Skript", "2.14")) return;
      parser.warn(words, {
        code: "obsolete",
        message: `${name} are no longer an experiment, so this line does nothing`,
      });
    }
    if (Object.hasOwn(EXPERIMENTS, name)) return;
    const nearest = nearestWord(name, Object.keys(EXPERIMENTS));
    parser.warn(words, {
      code: "unknown-experiment",
      message: `no experiment is named ${quote(name)}`,
      hint: nearest && `did you mean ${quote(nearest)}?`,
    });
  }
}

/**
 * Code that is checked and never run, to show how something is done. It needs `using examples`.
 * @example
 * using examples
 *
 * example:
 *   set {_answer} to 42
 */
export class StructExample extends Structure.of("example") {
  override init(parser: Parser): Verdict {
    return needs(parser, "examples");
  }

  override load(parser: Parser): void {
    parser.trigger(this.origin.line);
  }
}
