import {
  Condition,
  type Context,
  defineProperty,
  defineState,
  defineType,
  Effect,
  type Engine,
  instanceOf,
  type Parser,
  PropertyCondition,
  quote,
  type Script,
  SimpleExpression,
  type Type,
  type Verdict,
} from "skriptkit";
import { isUsing, isUsingWritten } from "../structures/experiments.js";

declare module "skriptkit" {
  interface Types {
    script: ScriptFile;
  }
}

/** A script as a value. */
export class ScriptFile {
  constructor(
    readonly script: Script,
    /** From the deepest folder that holds all scripts. */
    readonly path: string,
  ) {}

  get name(): string {
    return this.path.replace(/^.*\/|\.sk$/gi, "");
  }
}

const files = defineState(() => new WeakMap<Script, ScriptFile>());
/** The scripts that a script has unloaded, and that can therefore be loaded again. */
const unloaded = defineState(() => new Map<string, Script>());

function knownScripts(engine: Engine): Script[] {
  return [
    ...new Map([...engine.state(unloaded), ...engine.scripts.map((script) => [script.name, script] as const)]).values(),
  ];
}

export function fileOf(engine: Engine, script: Script): ScriptFile {
  let file = engine.state(files).get(script);
  if (!file) {
    const [own, ...others] = [script, ...knownScripts(engine)].map(({ name }) => name.split(/[\\/]/));
    const depth = own.findIndex((part, at) => at === own.length - 1 || others.some((other) => other[at] !== part));
    file = new ScriptFile(script, own.slice(depth).join("/"));
    engine.state(files).set(script, file);
  }
  return file;
}

const allFiles = (engine: Engine): ScriptFile[] => knownScripts(engine).map((script) => fileOf(engine, script));

const normalise = (path: string): string => `/${path.replaceAll("\\", "/").replace(/^\/+|\.sk$/gi, "")}`.toLowerCase();

/** By its path, or else by the end of the name that it was loaded under. `.sk` can be left out. */
export function findFile(engine: Engine, written: string): ScriptFile | undefined {
  const [all, wanted] = [allFiles(engine), normalise(written)];
  return (
    all.find(({ path }) => normalise(path) === wanted) ??
    all.find(({ script }) => normalise(script.name).endsWith(wanted))
  );
}

/**
 * A script file. As text it is its path within the project, and its `name` has no folder and no `.sk`.
 * @example
 * set {_where} to "%the current script%"
 */
export const scriptType = defineType({
  name: "script",
  is: instanceOf(ScriptFile),
  toText: ({ path }) => path,
});

export const scriptName = defineProperty({
  property: "name",
  of: "script",
  returns: "string",
  get: ({ name }) => name,
});

/**
 * The script that this line is in, a script by its path, or the scripts in a folder.
 * @example
 * set {_shop} to the script named "shop.sk"
 */
export class ExprScript extends SimpleExpression.of(
  "script",
  ["[the] [current] script", "[the] scripts in [directory|folder] %string%", "[the] script[s] [named] %strings%"],
  { priority: "plain", order: 1 },
) {
  protected get(context: Context): (ScriptFile | undefined)[] {
    const { engine, script } = context;
    const names = this.slots[0]?.getArray(context);
    if (!names) return [fileOf(engine, script)];
    if (this.patternIndex === 2) return names.map((name) => findFile(engine, name));
    const folders = names.map((name) => normalise(name).replace(/\/*$/, "/"));
    return allFiles(engine).filter((file) => folders.some((folder) => normalise(file.script.name).includes(folder)));
  }

  override get isSingle(): boolean {
    return this.patternIndex !== 1 && super.isSingle;
  }
}

/**
 * All scripts, or those that are loaded, or those that a script has unloaded. Without `using script reflection`, these
 * are their paths as texts.
 * @example
 * set {_count} to the size of all loaded scripts
 */
export class ExprScripts extends SimpleExpression.of(
  "scripts/strings",
  "[all [[of] the]|the] [on:(enabled|loaded)|off:(disabled|unloaded)] scripts [bare:without ([subdirectory] paths|parents)]",
) {
  private givesTexts = false;

  override init({ script }: Parser): Verdict {
    this.givesTexts = this.hasTag("bare") || !isUsing(script, "script reflection");
  }

  protected get({ engine }: Context): (ScriptFile | string)[] {
    const found = allFiles(engine).filter(({ script }) => !this.hasTag(script.isLoaded ? "off" : "on"));
    return this.givesTexts ? found.map(({ path }) => (this.hasTag("bare") ? path.replace(/^.*\//, "") : path)) : found;
  }

  override get possibleTypes(): readonly Type[] {
    return this.types.get(this.givesTexts ? "string" : "script").alone;
  }
}

/**
 * Whether scripts are loaded. A script that was kept in a variable is no longer loaded, or valid, once it is reloaded.
 * @example
 * if script "shop.sk" is loaded:
 *   set {_open} to true
 */
export class CondScriptLoaded extends Condition.of(
  [
    "script[s] [%-scripts/strings%] (is|are)[not:(n't| not)] loaded",
    "%scripts% (is|are)[not:(n't| not)] (loaded|valid)",
  ],
  { priority: "property", order: 5 },
) {
  check(context: Context): boolean {
    const { engine, script } = context;
    const isLoaded = (value: ScriptFile | string): boolean =>
      (typeof value === "string" ? findFile(engine, value) : value)?.script.isLoaded === true;
    return (this.slots[0]?.check(context, isLoaded) ?? script.isLoaded) !== this.hasTag("not");
  }
}

/**
 * Whether a script has a `using` line for some experiments.
 * @example
 * if the current script is using "queues":
 *   set {_modern} to true
 */
export class CondIsUsingFeature extends PropertyCondition.of("%scripts% are using %strings%") {
  protected test({ script }: ScriptFile, context: Context): boolean {
    return this.slots[1].check(context, (name) => isUsingWritten(script, name));
  }
}

/**
 * Unloads scripts, loads them again, or does both. It works on the text that they were first loaded with, and no file is
 * read or renamed.
 * @example
 * unload script "event.sk"
 */
export class EffScriptFile extends Effect.of([
  "(on:(enable|load)|:reload|disable|unload) (script [file|named]|skript file) %string% [with errors]",
  "(on:(enable|load)|:reload|disable|unload) %scripts% [with errors]",
]) {
  execute(context: Context): void {
    const { engine } = context;
    for (const value of this.slots[0].getArray(context)) {
      const file = findFile(engine, String(typeof value === "string" ? value : value.script.name));
      if (!file) context.error(this, `no script is named ${quote(context.types.toText(value))}`);
      else if (engine.protectsScripts && file.script.name !== context.script.name)
        context.error(this, { code: "not-allowed", message: "here, a script may load and unload only itself" });
      else if (this.hasTag("reload") || (this.hasTag("on") && !file.script.isLoaded)) engine.reload(file.script);
      else if (!this.hasTag("on")) {
        engine.state(unloaded).set(file.script.name, file.script);
        engine.unload([file.script.name]);
      }
    }
  }
}

/**
 * The version of Skript whose language this is.
 * @example
 * log "written for Skript %skript version%"
 */
export class ExprSkriptVersion extends SimpleExpression.of("string", "[the] skript( |-)version") {
  protected get(): string[] {
    return ["2.15.4"];
  }
}
