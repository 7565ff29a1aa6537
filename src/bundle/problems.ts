import { nearestWord } from "../parser/dictionary.js";
import { type Problem, quote } from "../source/diagnostic.js";
import { LIMITS } from "../source/limits.js";
import { listInWords } from "../types/names.js";

const suggest = (word: string, known: Iterable<string>): string | undefined => {
  const nearest = nearestWord(word, known);
  return nearest && `did you mean ${quote(nearest)}?`;
};

export const badDirective = (): Problem => ({
  code: "bad-directive",
  message: "this is no directive",
  hint: 'they are `@include "path"`, `@start "raw"` and `@end "raw"`, with straight quotes',
});

export const strayEnd = (): Problem => ({ code: "bad-directive", message: "no raw section is open here" });

export const neverEnds = (what: string, closer: string): Problem => ({
  code: `unclosed-${what.replace(" block", "").replace(" ", "-")}`,
  message: `this ${what} never ends`,
  hint: `close it, in the same file, with a line that holds only \`${closer}\``,
});

export const indentedInclude = (): Problem => ({
  code: "bad-directive",
  message: "a file can be included only at the top level",
  hint: "take away the indentation",
});

export const outsideStructure = (): Problem => ({
  code: "bad-indentation",
  message: "this line is indented, and no line before it opens a block",
});

export const unreadableInclude = (path: string, reason: string | undefined): Problem => ({
  code: "missing-include",
  message: reason ? `${path} cannot be read: ${reason}` : `there is no file ${path}`,
  hint: reason ? undefined : "the path starts at the folder of the file that includes it",
});

export const includeCycle = (names: readonly string[]): Problem => ({
  code: "include-cycle",
  message: `these files include each other: ${names.join(" -> ")}`,
  hint: "take this line out: all files of a bundle can use each other's functions and classes",
});

export const includedTooDeeply = (): Problem => ({
  code: "nested-too-deeply",
  message: `includes are nested deeper than the limit of ${LIMITS.nesting}`,
});

export const ambiguousOption = (name: string, files: readonly string[]): Problem => ({
  code: "ambiguous-option",
  message: `this file has no option ${quote(name)}, and ${listInWords(files)} each have one`,
  hint: "give this file its own, or rename one of them",
});

export const renamedInRaw = (name: string): Problem => ({
  code: "raw-name-clash",
  message: `another file has ${quote(name)} too, and a raw section cannot be changed to tell them apart`,
  hint: "rename one of them",
});

export const badClass = (): Problem => ({ code: "bad-class", message: "a class is declared as `class Name:`" });

export const badMethod = (): Problem => ({
  code: "bad-method",
  message: "a class holds only methods, each declared as `method name(parameter, …):`",
  hint: "give the fields their first values in `method constructor():`",
});

export const badParameter = (): Problem => ({
  code: "bad-method",
  message: "a parameter is written `name`, `name::*` or `name: type`, with `= default` after it if it has one",
});

export const reservedParameter = (): Problem => ({
  code: "bad-method",
  message: "`this` is the object itself, and cannot be a parameter",
});

export const constructorReturns = (): Problem => ({
  code: "bad-method",
  message: "a constructor returns nothing, since `new` gives the object",
  hint: "`stop` ends it early",
});

export const unevenIndentation = (): Problem => ({
  code: "bad-indentation",
  message: "this line is not indented like the first method of its class",
});

export const declaredTwice = (kind: "class" | "method", name: string, place: string): Problem => ({
  code: `duplicate-${kind}`,
  message: `the ${kind} ${quote(name)} is already declared at ${place}`,
});

export const unknownClass = (name: string, known: Iterable<string>): Problem => ({
  code: "unknown-class",
  message: `no class is named ${quote(name)}`,
  hint: suggest(name, known) ?? "declare it, or `@include` the file that does",
});

export const unknownMethod = (owner: string | undefined, name: string, known: Iterable<string>): Problem => ({
  code: "unknown-method",
  message: `${owner ? `${quote(owner)} has no` : "no class has a"} method ${quote(name)}`,
  hint: name === "constructor" ? "only `new` calls a constructor" : suggest(name, known),
});

export const wrongArguments = (count: number, signatures: readonly string[]): Problem => ({
  code: "wrong-arguments",
  message: `this call has ${count} argument${count === 1 ? "" : "s"}, which does not fit`,
  hint: `it is declared as ${listInWords(signatures.map(quote))}`,
});

export const neverClosed = (): Problem => ({ code: "unpaired-bracket", message: "this `(` is never closed" });
