import type { Skript } from "../loader/skript.js";
import { coveringSpellings, type Spelling } from "../pattern/spellings.js";
import { type Addon, buildsOn } from "../registry/addon.js";
import type { Rule } from "../registry/registry.js";
import type { EventType } from "../runtime/events.js";
import { quote } from "../source/diagnostic.js";
import { readLines } from "../source/reader.js";
import { Match } from "../syntax/match.js";
import { judge, type Severity, type Verdict } from "./clashes.js";
import { nameOf, Probe, type Reading } from "./probe.js";
import { Sampler } from "./samples.js";

export interface PatternName {
  readonly addon: string;
  readonly element: string;
  readonly pattern: string;
}

export interface Finding extends Verdict {
  readonly message: string;
  /** The pattern that has the fault, or that loses the line. */
  readonly subject: PatternName;
  readonly winner?: PatternName;
  /** A line that the parser has been seen to accept with both. */
  readonly input?: string;
}

export interface LintReport {
  /** The worst come last. */
  readonly findings: readonly Finding[];
  readonly patterns: number;
  /** The patterns that accepted no line that could be made up for them, as their `init` wants more. */
  readonly untried: readonly PatternName[];
}

const RANK: Readonly<Record<Severity, number>> = { note: 0, warning: 1, error: 2 };

const named = ({ addon, syntax, pattern }: Rule): PatternName => ({
  addon: addon.name,
  element: nameOf(syntax),
  pattern: pattern.source,
});

/** Checks the patterns of some addons, among themselves and against all others in the engine. */
export function lint(skript: Skript, addons: readonly Addon[]): LintReport {
  const reports = skript.registries.map((registry) => new Linter(new Probe(skript, registry), addons).run());
  return {
    findings: reports.flatMap(({ findings }) => findings).sort((a, b) => RANK[a.severity] - RANK[b.severity]),
    patterns: reports.reduce((sum, { patterns }) => sum + patterns, 0),
    untried: reports.flatMap(({ untried }) => untried),
  };
}

/** Checks the patterns of one language. */
class Linter {
  private readonly sampler: Sampler;
  private readonly places = new Map<Rule, readonly EventType[] | undefined>();
  /** The worst clash between each two classes. */
  private readonly clashes = new Map<string, Finding>();

  constructor(
    private readonly probe: Probe,
    private readonly addons: readonly Addon[],
  ) {
    this.sampler = new Sampler(this.probe);
  }

  run(): LintReport {
    const faults: Finding[] = [];
    const untried: PatternName[] = [];
    const { rules } = this.probe.registry;
    for (const rule of rules) {
      // Other addons' lines are tried too, since it is those that a new pattern can capture.
      const outcome = this.tryLines(rule);
      if (!this.isOwn(rule)) continue;
      const fault = this.unwritable(rule) ?? (typeof outcome === "object" ? outcome : this.tooOpen(rule));
      if (fault) faults.push(fault);
      else if (outcome === "untried") untried.push(named(rule));
    }
    const findings = [...this.clashes.values(), ...faults];
    return { findings, patterns: rules.filter((rule) => this.isOwn(rule)).length, untried };
  }

  private isOwn({ addon }: Rule): boolean {
    return this.addons.includes(addon);
  }

  private placeOf(rule: Rule): readonly EventType[] | undefined {
    if (!this.places.has(rule)) this.places.set(rule, this.sampler.eventsFor(rule));
    return this.places.get(rule);
  }

  /** Notes the clashes on a rule's own lines, and gives a finding if it gets none of them. */
  private tryLines(rule: Rule): "reached" | "untried" | Finding {
    // A fallback is never tried on a line that another pattern accepts.
    if (rule.isFallback) return "untried";
    let lost: Pick<Finding, "winner" | "input"> | undefined;
    let isReached = false;
    let isReplaced = true;
    const canConcern = (other: Rule): boolean => other.kind === rule.kind && this.isOwn(other);
    for (const text of this.sampler.samples(rule)) {
      if (!this.isOwn(rule) && !this.probe.registry.candidates(text.toLowerCase()).some(canConcern)) continue;
      const events = this.placeOf(rule) ?? this.probe.anywhere;
      const readings = this.probe.readings(text, rule.kind, events).filter((other) => canMeet(rule, other.rule));
      const own = readings.find((reading) => reading.rule === rule);
      if (!own) continue;
      const [winner, ...losers] = readings;
      for (const loser of winner === own ? losers : [own]) this.noteClash(text, winner, loser);
      isReplaced &&= buildsOn(winner.rule.addon, rule.addon);
      if (winner !== own) lost ??= { winner: named(winner.rule), input: text };
      else if (isReached || rule.kind !== "expression" || this.getsToPatterns(text, events)) isReached = true;
      else lost ??= { input: text };
    }
    if (isReached || !lost) return isReached ? "reached" : "untried";
    if (isReplaced) {
      const hint = "the winner's addon requires this one, so it is used only where that addon is not loaded";
      return { ...neverMatches(rule, hint), ...lost, severity: "warning", code: "replaced" };
    }
    const hint = lost.winner
      ? "each line that fits it goes to an earlier pattern: change its words, or its `priority`"
      : "such words are always read as a number, a text, a variable or brackets";
    return { ...neverMatches(rule, hint), ...lost };
  }

  private getsToPatterns(text: string, events: readonly EventType[]): boolean {
    const origin = this.probe.expression(text, "objects", events)?.origin;
    return origin instanceof Match && origin.text === text;
  }

  private noteClash(input: string, winner: Reading, loser: Reading): void {
    if (winner.rule.syntax === loser.rule.syntax || !(this.isOwn(winner.rule) || this.isOwn(loser.rule))) return;
    const isLocal = (rule: Rule): boolean => (this.placeOf(rule) ?? this.probe.anywhere) !== this.probe.anywhere;
    const verdict = judge(winner, loser, isLocal(winner.rule) && !isLocal(loser.rule));
    const [first, second] = [named(winner.rule), named(loser.rule)];
    const key = [first.addon, first.element, second.addon, second.element].join();
    const known = this.clashes.get(key);
    if (known && RANK[known.severity] >= RANK[verdict.severity]) return;
    const message = `two ${winner.rule.kind}s accept ${quote(input)}`;
    this.clashes.set(key, { ...verdict, message, subject: second, winner: first, input });
  }

  /** Finds a pattern of which no spelling can stand in a script. */
  private unwritable(rule: Rule): Finding | undefined {
    const obstacles = coveringSpellings(rule.pattern.tree).map((spelling) => this.obstacleIn(spelling, rule));
    if (obstacles.includes(undefined)) return undefined;
    return neverMatches(rule, obstacles[0] ?? "it is empty");
  }

  private obstacleIn(spelling: Spelling, { kind }: Rule): string | undefined {
    const { registry } = this.probe;
    for (const node of spelling) {
      const wanted = node.kind === "slot" ? registry.wanted(node.spec) : undefined;
      if (wanted?.accepts !== "literal" || wanted.literalReaders.length > 0 || wanted.admits(registry.types.string))
        continue;
      return `a slot takes only literals, and there is no way to write ${wanted} as one`;
    }
    if (registry.language) return undefined;
    const text = spelling.map((node) => (node.kind === "text" ? node.text : "x")).join("");
    const [line] = readLines({ name: "line", text }, () => undefined);
    if (line?.children && kind !== "expression") return "the colon that ends a line is no part of it: leave it out";
    return !line?.children && (line?.text ?? "") !== text ? "a `#` starts a comment, which no pattern sees" : undefined;
  }

  private tooOpen(rule: Rule): Finding | undefined {
    const isBare = (spelling: Spelling): boolean =>
      spelling.every((node) =>
        node.kind === "text" ? !node.text.trim() : node.kind === "slot" || /^\(?\.[*+]\??\)?$/.test(node.source),
      );
    if (!coveringSpellings(rule.pattern.tree).some(isBare)) return undefined;
    const { priority, order } = rule.definition;
    const isMeant = priority !== undefined || order !== undefined || rule.isFallback;
    return {
      severity: isMeant ? "note" : "warning",
      code: "matches-everything",
      message: `this pattern needs no word of its own, so it is tried on every ${rule.kind}`,
      hint: isMeant
        ? "its place in the order is declared"
        : 'give it a word that must be there, or declare `priority: "matches-everything"` if this is meant',
      subject: named(rule),
    };
  }
}

/** A line that opens a block and one that does not are never the same line. */
function canMeet({ definition: a }: Rule, { definition: b }: Rule): boolean {
  const bodies = [a.body ?? "none", b.body ?? "none"];
  return !(bodies.includes("none") && bodies.includes("required"));
}

function neverMatches(rule: Rule, hint: string): Finding {
  return {
    severity: "error",
    code: "never-matches",
    message: "no line reaches this pattern",
    hint,
    subject: named(rule),
  };
}
