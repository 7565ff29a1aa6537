import type { Skript } from "../loader/skript.js";
import { Failure } from "../parser/failure.js";
import type { LineParser } from "../parser/line-parser.js";
import { topLevel } from "../parser/place.js";
import { Project } from "../parser/project.js";
import { Scope } from "../parser/scope.js";
import type { Registry, Rule } from "../registry/registry.js";
import { defineEvent, type EventType } from "../runtime/events.js";
import { Script } from "../runtime/script.js";
import type { Report } from "../source/diagnostic.js";
import { Line } from "../source/line.js";
import type { SyntaxKind } from "../syntax/definition.js";
import type { SyntaxClass, SyntaxElement } from "../syntax/element.js";
import type { Type } from "../types/type.js";
import type { TypeSystem } from "../types/type-system.js";

/** What one rule makes of a line. */
export interface Reading {
  readonly rule: Rule;
  readonly element: SyntaxElement;
}

/** The event in which a line is read when nothing says where it stands: it has a value of every type, at every time. */
export function anyEvent(types: TypeSystem, sampleOf?: (type: Type) => unknown): EventType {
  const values = types.all
    .filter((type) => type !== types.object)
    .flatMap((type) => [type.name, type.plural].map((name) => ({ type: name, get: () => sampleOf?.(type) })))
    .flatMap((value) => ([0, -1, 1] as const).map((time) => ({ ...value, time })));
  return defineEvent({ name: "example", isCancellable: true, values });
}

/** A class's name, without the underscore that bundlers give to a class that refers to itself. */
export const nameOf = (syntax: SyntaxClass): string => syntax.name.replace(/^_/, "") || "(unnamed)";

/** Puts lines that stand in no script to the real parser. */
export class Probe {
  /** The events that lines are read in, unless others are given. */
  readonly anywhere: readonly EventType[];

  constructor(
    readonly skript: Skript,
    readonly registry: Registry = skript.registry,
  ) {
    this.anywhere = [anyEvent(skript.types)];
  }

  scope(line: Line, events: readonly EventType[], report: Report = () => undefined): Scope {
    const script = new Script(line.file);
    const project = new Project(this.skript, this.skript.registries, [script]);
    return new Scope({ project, registry: this.registry, script }, line, { ...topLevel(report), events });
  }

  /** Lets `ask` try things on a line. The answer is nothing if the line is past the parser's limits. */
  ask<T>(text: string, events: readonly EventType[], ask: (parser: LineParser) => T): T | undefined {
    const line = new Line("line", 1, 1, text);
    let answer: T | undefined;
    this.scope(line, events).parse(line.slice(0), (parser) => {
      answer = ask(parser);
      return undefined;
    });
    return answer;
  }

  /** @param spec written as in a slot */
  expression(text: string, spec: string, events = this.anywhere): SyntaxElement | undefined {
    const result = this.ask(text, events, (parser) => parser.expression(0, text.length, this.registry.wanted(spec)));
    return result instanceof Failure ? undefined : result;
  }

  /** What each rule of a kind that accepts the line makes of it, in the order in which the parser tries them. */
  readings(text: string, kind: SyntaxKind, events: readonly EventType[], only?: Rule): Reading[] {
    const { registry } = this;
    const expected = kind === "expression" ? registry.wanted("objects") : kind;
    const read = (parser: LineParser): Reading[] =>
      (only ? [only] : registry.candidates(parser.scan.folded)).flatMap((rule) => {
        const element = rule.kind === kind && parser.search(0, text.length, expected, (other) => other === rule);
        return !element || element instanceof Failure ? [] : [{ rule, element }];
      });
    return this.ask(text, events, read) ?? [];
  }
}
