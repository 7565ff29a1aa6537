import {
  type Cell,
  type Context,
  type Flow,
  Jump,
  type Line,
  nearestWord,
  type Occurrence,
  type Parser,
  Pause,
  quote,
  type Script,
  ScriptError,
  Structure,
  type Trigger,
} from "skriptkit";
import type { Entity } from "skriptkit/minecraft";
import { type Local, scriptScope } from "../compiler/scope.js";
import { type Project, projectOf, shortName, type UserRoutine } from "../project/project.js";
import { type Body, live, type Site, scriptEvent } from "../runtime/live.js";
import { mainPlayer } from "../runtime/player.js";
import { SCRIPT_HEADER } from "../syntax/outline.js";
import { Interruption, type Outcome } from "../values/outcome.js";
import { describe, type Type, type Value } from "../values/types.js";

const isMain = (name: string): boolean => /(?:^|[\\/])main\.msc$/i.test(name);

/**
 * A whole `.msc` file. One named `namespace/function.msc` is the body of that function, and has its parameters as
 * variables. Any other has `player`, `block` and `entity`, and `main.msc` is run for one simulated player.
 * @example
 * ```msc
 * @player Hello, {{player}}!
 * ```
 */
export class StructScript extends Structure.of(SCRIPT_HEADER) implements Body {
  /** What it is the body of. */
  routine: UserRoutine | undefined = undefined;
  readonly exit = new Jump(this, "exit");
  declare result: Cell<Value>;
  /** Whether `@fast` is in force. */
  declare isFast: Cell<boolean>;
  declare private trigger: Trigger;
  private parameters: Local[] = [];
  private runsByItself = false;

  override get mayRecurse(): boolean {
    return this.routine !== undefined;
  }

  override load(parser: Parser, line: Line): void {
    const project = projectOf(parser);
    const scope = parser.script.state(scriptScope);
    const routine = project.routineOfFile(line.file);
    this.routine = routine;
    this.result = parser.cell();
    this.isFast = parser.cell();
    scope.home = routine?.namespace;
    scope.constructs = routine?.isConstructor ? routine.owner : undefined;
    this.parameters = variablesOf(routine).map(([name, type]) => scope.add(parser, name, type));
    this.trigger = scope.within(() => parser.trigger(line));
    if (routine) checkBody(parser, line, project, routine);
    else this.runsByItself = isEntry(parser, line, project);
  }

  override start(script: Script): void {
    const { engine } = this;
    if (this.routine) engine.state(live).bodies.set(this.routine.link, this);
    if (!this.runsByItself) return;
    const run = (): void => {
      const player = mainPlayer(engine);
      this.runFor(player, [player, player.location.plus({ x: 0, y: -1, z: 0 }).block ?? null, null]);
    };
    // Not at once, as other files have yet to start.
    engine.schedule(script, 0, () => engine.run(script, this, run));
  }

  override stop(): void {
    if (this.routine) this.engine.state(live).bodies.delete(this.routine.link);
  }

  runFor(player: Entity, args: readonly Value[]): Occurrence {
    const occurrence = { type: scriptEvent, data: player, isCancelled: false };
    this.trigger.run(this.prepare(args, occurrence));
    return occurrence;
  }

  call(args: readonly Value[], caller: Context, site: Site): Outcome {
    const context = this.prepare(args, caller.event, caller);
    const flow: Flow = caller.engine.call(site, () => this.trigger.body.run(context));
    if (!(flow instanceof Pause)) return flow === Jump.stop ? new Interruption(flow) : this.resultOf(context, site);
    const interruption = new Interruption(flow);
    flow.andThen((jump) => {
      if (jump === Jump.stop) return jump;
      interruption.value = this.resultOf(context, site);
      return undefined;
    });
    return interruption;
  }

  private prepare(args: readonly Value[], event: Occurrence | undefined, caller?: Context): Context {
    const context = this.trigger.createContext(event, caller);
    for (let index = 0; index < args.length; index++) this.parameters[index].cell.set(context, args[index]);
    return context;
  }

  private resultOf(context: Context, site: Site): Value {
    const { returns = "Void", isConstructor } = this.routine ?? {};
    const result = this.result.get(context);
    if (result !== undefined || returns === "Void") return result ?? null;
    if (isConstructor) return this.parameters[0].cell.get(context) ?? null;
    throw new ScriptError(
      { code: "missing-return", message: `this call ended without returning ${describe(returns)}` },
      site,
    );
  }
}

/** The script that an operator stands in. */
export function scriptOf(parser: Parser): StructScript {
  const [script] = parser.enclosing;
  if (script instanceof StructScript) return script;
  throw new ScriptError({ code: "outside-script", message: "an operator can be used only in a script" });
}

function variablesOf(routine: UserRoutine | undefined): [name: string, type: Type][] {
  if (!routine) return ["Player", "Block", "Entity"].map((type) => [type.toLowerCase(), type]);
  const own = routine.tree.parameters.map(({ name }, index): [string, Type] => [name.text, routine.parameters[index]]);
  return routine.owner ? [["this", routine.owner], ...own] : own;
}

function checkBody(parser: Parser, line: Line, project: Project, { link, returns, isConstructor }: UserRoutine): void {
  const [first] = project.files.get(link) ?? [];
  if (first !== parser.script) {
    parser.error(line, { code: "duplicate-name", message: `${first.name} is the body of this function already` });
  }
  const hasReturn = ({ text, children }: Line): boolean =>
    /^@return\b/i.test(text) || Boolean(children?.some(hasReturn));
  if (returns !== "Void" && !isConstructor && !hasReturn(line)) {
    parser.error(line, {
      code: "missing-return",
      message: `this must return ${describe(returns)}, and has no \`@return\``,
    });
  }
}

/** A script runs by itself if it is `main.msc`, or the only one that is no function's body. */
function isEntry(parser: Parser, line: Line, project: Project): boolean {
  if (isMain(line.file)) return true;
  const [file, folder, above] = line.file.split(/[\\/]/).reverse();
  const prefix = project.types.has(`${above}::${folder}`) ? `${above}::${folder}.` : `${folder}::`;
  const siblings = [...project.routines.keys()].filter(
    (name) => name.startsWith(prefix) && project.userRoutines(name).length > 0,
  );
  if (siblings.length === 0 && !prefix.endsWith(".")) return project.looseScripts === 1;
  const name = file.replace(/\.msc$/i, "");
  const nearest = nearestWord(
    name,
    siblings.map((each) => shortName(each).replace(/^.*\./, "")),
  );
  parser.warn(line, {
    code: "undeclared-body",
    message: `nothing that is declared has this file, ${quote(prefix + name)}, for its body`,
    hint: nearest && `did you mean to name it ${quote(`${nearest}.msc`)}?`,
  });
  return false;
}
