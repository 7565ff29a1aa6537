import { Bench } from "../../harness/bench.js";
import { testProject } from "../../harness/test-project.js";
import { createSkript, type Skript } from "../../loader/skript.js";
import type { Prompt, Samples } from "../../registry/addon.js";
import { defineEvent, type EventType } from "../../runtime/events.js";
import { type Diagnostic, isError, quote } from "../../source/diagnostic.js";
import type { Source } from "../../source/line.js";
import { renderDiagnostic } from "../../source/render.js";
import { descendantsOf } from "../../syntax/element.js";
import { SkriptEvent } from "../../syntax/event.js";
import type { Structure } from "../../syntax/structure.js";
import type { Trigger } from "../../syntax/trigger.js";
import { Fragment, wrapped } from "../fragments.js";
import type { Output, PromptState, Questions } from "./messages.js";
import { sampling, type Vocabulary } from "./vocabulary.js";

/** A script that fills the memory would take the reader's tab with it. */
const MOST_BYTES = 200 << 20;
const MOST_VARIABLES = 20;

type Variables = Iterable<readonly [name: string, value: unknown]>;

/**
 * One run of a script in the playground. Nothing happens there by itself, so after loading it also runs each block of
 * loose statements, each event's trigger and each test, and then obeys a prompt.
 */
export class Rehearsal implements Pick<Questions, "run" | "enter"> {
  private readonly skript: Skript;
  private readonly texts = new Map<string, string>();
  /** The global variables as they were last shown. */
  private globals = new Map<string, string>();
  private prompt: Prompt | undefined;
  private samples: readonly Samples[] = [];
  /** How many lines have been put out. */
  private said = 0;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly onOutput: (output: Output) => void,
  ) {
    this.skript = createSkript({
      addons: vocabulary.addons,
      maxMemory: MOST_BYTES,
      print: (text) => this.say("printed", String(text)),
      onDiagnostic: (item) => this.report(item),
    });
  }

  run(text: string): PromptState | undefined {
    const { skript } = this;
    const source = { name: this.vocabulary.file, text };
    const parsed = this.parse(source);
    if (!parsed) return undefined;
    // The last addon's count first.
    this.samples = skript.addons.flatMap((addon) => addon.openSamples?.(skript) ?? []).reverse();
    skript.state(sampling).sampleOf = (type) => this.sample((samples) => samples.value?.(type));
    this.prompt = skript.addons.findLast((addon) => addon.openPrompt)?.openPrompt?.(skript);
    const firstLine = this.sample((samples) => samples.firstLine);
    if (firstLine !== undefined) this.enter(firstLine);

    skript.start(parsed);
    for (const structure of parsed.structures) this.rehearse(structure);
    this.showGlobals();
    if (parsed.structures.some(({ test }) => test)) void this.test(source);
    return this.promptState;
  }

  enter(line: string): PromptState {
    const { prompt, skript } = this;
    this.say("typed", `${this.promptState.label}> ${line}`);
    if (prompt && !line.startsWith("!")) prompt.enter(line);
    else {
      // Each is a script of its own, so that the next does not end its waits.
      const text = wrapped(skript, [line.replace(/^!\s*/, "")])
        .map((row) => row.text)
        .join("\n");
      const parsed = this.parse({ name: `typed-${this.texts.size}`, text });
      if (parsed) skript.start(parsed);
      for (const structure of parsed?.structures ?? []) this.rehearse(structure);
    }
    this.showGlobals();
    return this.promptState;
  }

  private get promptState(): PromptState {
    const { label = "", help = "Type a statement." } = this.prompt ?? {};
    return { label, help: this.prompt ? `${help} \`!\` runs a statement.` : help };
  }

  private parse(source: Source & { text: string }): ReturnType<Skript["parse"]> | undefined {
    this.texts.set(source.name, source.text);
    const parsed = this.skript.parse([source]);
    const errors = parsed.diagnostics.filter(isError);
    for (const item of errors) this.report(item);
    return errors.length === 0 ? parsed : undefined;
  }

  private rehearse(structure: Structure): void {
    if (structure instanceof Fragment) {
      const { trigger } = structure;
      const { events } = trigger;
      const names = [...trigger.localsOf(trigger.createContext()).keys()];
      const locals = names.map((name) => [name, this.sample((samples) => samples.variable?.(name.slice(1)))] as const);
      const type = defineEvent<unknown>({ name: events[0].name, parents: events });
      this.play(trigger, type, this.dataOf(events[0]), locals);
      return;
    }
    const event = descendantsOf(structure).find((part) => part instanceof SkriptEvent);
    const [type] = event?.eventTypes ?? [];
    // An event such as a timer's starts its triggers by itself.
    if (!event || !type || !this.skript.isListenedFor(type)) return;
    const data = this.dataOf(type);
    const header = quote(structure.origin.line.text);
    if (data === undefined && type.values.length > 0) {
      this.say("note", `${header} is loaded, but its addon has no made-up values to run it with.`);
      return;
    }
    this.say("note", `${header} runs once, with made-up values:`);
    // The made-up values would seldom pass the header's own filter, so the trigger is run directly.
    for (const trigger of event.triggers) this.play(trigger, type, data ?? {});
  }

  private play(trigger: Trigger, type: EventType, data: unknown, locals: Variables = []): void {
    const occurrence = { type, data, isCancelled: false };
    const context = trigger.createContext(occurrence);
    for (const [name, value] of locals) context.setLocal([name], value);
    const given = new Map(this.textsOf(locals));
    for (const [name, text] of given) this.say("note", `{${name}} is made up: ${text}`);
    const { said } = this;
    trigger.run(context, () => {
      this.showChanges(given, new Map(this.textsOf(trigger.localsOf(context))));
      this.showGlobals();
      if (occurrence.isCancelled) this.say("note", "The event was cancelled.");
      if (this.said === said) this.say("note", "Done, with nothing printed.");
    });
  }

  private async test(source: Source): Promise<void> {
    const { addons } = this.vocabulary;
    const { tests } = await testProject([source], () => new Bench({ addons, maxMemory: MOST_BYTES }));
    for (const { name, status, output, failure } of tests) {
      for (const text of output) this.say("printed", text);
      this.say(status === "failed" ? "error" : "value", `${status}: ${name}`);
      if (failure) this.report(failure);
    }
  }

  private dataOf(event: EventType): unknown {
    return this.sample((samples) => samples.data?.(event));
  }

  private sample<T>(of: (samples: Samples) => T | undefined): T | undefined {
    for (const samples of this.samples) {
      const found = of(samples);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  private textsOf(variables: Variables): [string, string][] {
    return [...variables].flatMap(([name, value]) =>
      value === undefined ? [] : [[name, this.skript.types.toText(value)]],
    );
  }

  /** Most examples print nothing, and what they have done shows in their variables. */
  private showChanges(before: ReadonlyMap<string, string>, after: ReadonlyMap<string, string>): void {
    const variables = [...after].filter(([name, text]) => before.get(name) !== text);
    for (const [name, text] of variables.slice(0, MOST_VARIABLES)) this.say("value", `{${name}} is ${text}`);
    if (variables.length > MOST_VARIABLES) this.say("value", `and ${variables.length - MOST_VARIABLES} more`);
  }

  private showGlobals(): void {
    const now = new Map(this.textsOf(this.skript.variables.entries().map(({ key, value }) => [key, value])));
    this.showChanges(this.globals, now);
    this.globals = now;
  }

  private say(kind: Output["kind"], text: string): void {
    this.said++;
    this.onOutput({ kind, text });
  }

  private report(item: Diagnostic): void {
    this.say(item.severity, renderDiagnostic(item, this.texts.get(item.file)?.split("\n")[item.line - 1]));
  }
}
