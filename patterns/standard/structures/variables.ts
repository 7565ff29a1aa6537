import {
  type Context,
  type Excerpt,
  type Expression,
  type Line,
  Literal,
  type Mention,
  narrow,
  type Parser,
  quote,
  type Script,
  Structure,
  Text,
  Variable,
} from "skriptkit";

const ENTRY = /^(?:\{(.+?)\}|([^{}=]+?)) *= *(.+)$/d;
const QUOTED = /^"((?:[^"]|"")*)"$/;

/** A `%` in a text means nothing here. */
function readValue(parser: Parser, words: Excerpt): Expression | undefined {
  const text = words.text.includes("%") ? QUOTED.exec(words.text)?.[1] : undefined;
  return text === undefined
    ? parser.expression(words, "object")
    : new Literal({ ...words, engine: parser.engine }, text.replaceAll('""', '"'));
}

/**
 * Gives global variables a value when the script is loaded, unless they have one. With a type between percent signs, the
 * value stands in for each variable of that form that is not set, in every script that has a `variables` block. Such a
 * template is itself a variable, `{points::<string>}`, for as long as its script is loaded. It is never stored.
 * @example
 * variables:
 *   {visits} = 0
 *   {points::%text%} = 100
 */
export class StructVariables extends Structure.of("variables") {
  private readonly entries: { name: string; value: Expression }[] = [];
  private readonly names: Mention[] = [];
  declare private context: Context;

  override get loadingPriority(): number {
    return 60;
  }

  override load(parser: Parser, line: Line): void {
    for (const child of line.children ?? []) {
      const entry = parser.rewrite(child);
      if (entry) this.readEntry(parser, entry);
    }
    this.context = parser.createContext();
  }

  override mentions(): Mention[] {
    return this.names;
  }

  override start(script: Script): void {
    const { variables } = this.engine;
    for (const { name, value } of this.entries) {
      const read = (): unknown => value.getSingle(this.context);
      if (script.defaultValues.has(name)) continue;
      script.defaultValues.set(name, read());
      // A template that came with a server's variables must not outlast an edit of the script.
      if (this.ownsTemplate(script, name)) variables.set(name, read());
      else variables.setDefault(name, read);
    }
  }

  override stop(script: Script): void {
    for (const { name } of this.entries) {
      if (this.ownsTemplate(script, name)) this.engine.variables.set(name, undefined);
      script.defaultValues.delete(name);
    }
  }

  /** Whether the name is a template, which this script declares and no other. */
  private ownsTemplate(script: Script, name: string): boolean {
    const declares = (other: Script): boolean => other.defaultValues.has(name);
    return (
      name.includes("<") &&
      declares(script) &&
      !this.engine.scripts.some((other) => other !== script && declares(other))
    );
  }

  private readEntry(parser: Parser, entry: Line): void {
    const refuse = (message: string): void => parser.error(entry, { code: "bad-entry", message });
    const match = entry.children ? null : ENTRY.exec(entry.text);
    const written = (match?.[1] ?? match?.[2])?.toLowerCase();
    if (!written || !match?.indices) refuse("a variable's default is written `{name} = value`");
    else if (written.startsWith("_")) refuse("a local variable cannot have a default");
    else if (/[<>]/.test(written)) refuse("this name cannot have `<` or `>`; a type is written between percent signs");
    else if (written.split("%").length % 2 === 0) refuse("a `%` starts the name of a type, and no `%` ends it");
    else if (written.includes("*")) refuse("a list cannot have a default, but each of its values can");
    else {
      const name = written.replace(/%([^%]*)%/g, (_, noun: string) => {
        const type = parser.types.byNoun(noun)?.type;
        if (!type) refuse(`no type is named ${quote(noun)}`);
        return `<${type?.name}>`;
      });
      const [stem] = written.split(/::|%/, 1);
      const [start] = match.indices[1] ?? match.indices[2];
      this.names.push({
        kind: Variable.names,
        name: stem,
        span: entry.span(start, start + stem.length),
        isDeclaration: true,
      });
      const value = readValue(parser, narrow(entry.slice(0), ...match.indices[3]));
      if (value) this.entries.push({ name, value });
      if (value && !(value instanceof Literal) && !(value instanceof Text))
        refuse("a default must be written out, as it is needed before anything runs");
      if (!match[1])
        parser.warn(entry, { code: "obsolete", message: `write the name in braces: ${quote(`{${match[2]}}`)}` });
    }
  }
}
