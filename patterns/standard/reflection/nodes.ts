import {
  type Context,
  defineConverter,
  defineProperty,
  defineState,
  defineType,
  type Expression,
  instanceOf,
  type Line,
  type Parser,
  SimpleExpression,
  type Type,
  type Verdict,
} from "skriptkit";

declare module "skriptkit" {
  interface Types {
    node: ConfigNode;
    config: Config;
  }
}

export class ConfigNode {
  constructor(
    readonly name: string,
    readonly value?: string,
    readonly children: readonly ConfigNode[] = [],
  ) {}

  /** A node by its name, or by a path of names with dots between. */
  find(path: string): ConfigNode | undefined {
    const wanted = path.toLowerCase();
    const direct = this.children.find(({ name }) => name.toLowerCase() === wanted);
    const parent = this.children.find(({ name }) => wanted.startsWith(`${name.toLowerCase()}.`));
    return direct ?? parent?.find(path.slice(parent.name.length + 1));
  }
}

/** The root of a tree of nodes. */
export class Config extends ConfigNode {}

interface Settings {
  readonly [name: string]: string | Settings;
}

/** Skript's settings at their defaults, which is how this engine behaves wherever one applies to it. */
const settings = (): Settings => ({
  language: "english",
  "check for new version": "true",
  "update check interval": "12 hours",
  "release channel": "stable",
  "enable effect commands": "false",
  "effect command token": "!",
  "allow ops to use effect commands": "false",
  "use player UUIDs in variable names": "true",
  "player variable fix": "true",
  "date format": "default",
  verbosity: "normal",
  "plugin priority": "high",
  "listen to cancelled events by default": "false",
  "number accuracy": "2",
  "maximum target block distance": "100",
  "case sensitive": "false",
  "case-insensitive variables": "true",
  "case-insensitive commands": "false",
  "disable variable will not be saved warnings": "false",
  "disable variable missing and/or warnings": "false",
  "disable starting a variable's name with an expression warnings": "false",
  "disable unreachable code warnings": "false",
  "color codes reset formatting": "true",
  "keep command last usage dates": "false",
  "load default aliases": "true",
  "use type properties": "true",
  "disable hooks": {
    vault: "false",
    regions: { "grief prevention": "false", residence: "false", worldguard: "false" },
  },
});

const nodesOf = (section: Settings): ConfigNode[] =>
  Object.entries(section).map(([name, value]) =>
    typeof value === "string" ? new ConfigNode(name, value) : new ConfigNode(name, undefined, nodesOf(value)),
  );

const engineConfig = defineState(() => new Config("config", undefined, nodesOf(settings())));
const scriptConfig = defineState((): { root?: Config } => ({}));

const nodeOf = ({ text, children }: Line): ConfigNode => new ConfigNode(text, undefined, children?.map(nodeOf));

/**
 * An entry of a config or a line of a script. It has a name, and may have a value or more nodes under it.
 * @example
 * using script reflection
 *
 * on load:
 *   set {_first} to the name of the first element of the nodes of the current script
 */
export const nodeType = defineType({
  name: "node",
  is: instanceOf(ConfigNode),
  toText: ({ name }) => name,
});

/**
 * A tree of nodes: the engine's settings, or the lines of a script.
 * @example
 * using script reflection
 *
 * on load:
 *   set {_config} to the skript config
 */
export const configType = defineType({ name: "config", supertypes: ["node"], is: instanceOf(Config) });

export const scriptToConfig = defineConverter("script", "config", ({ script, name }) => {
  const cache = script.state(scriptConfig);
  cache.root ??= new Config(name, undefined, script.lines.map(nodeOf));
  return cache.root;
});

export const nodeName = defineProperty({ property: "name", of: "node", returns: "string", get: ({ name }) => name });

/**
 * The engine's settings, such as `number accuracy`, as nodes. They can be read and not changed.
 * @example
 * using script reflection
 *
 * on load:
 *   set {_digits} to the number value at "number accuracy" in the skript config
 */
export class ExprConfig extends SimpleExpression.of("config", "[the] [skript] config") {
  protected get(context: Context): Config[] {
    return [context.state(engineConfig)];
  }
}

/**
 * A node under another, by its name or a path with dots, or all the nodes under it.
 * @example
 * using script reflection
 *
 * on load:
 *   set {_lines::*} to the nodes of node "on load" in the current script
 */
export class ExprNode extends SimpleExpression.of(
  "node",
  ["[the] node %string% (of|in) %node%", "%node%'[s] node %string%", "[the] nodes (of|in) %nodes%", "%node%'[s] nodes"],
  { priority: "property" },
) {
  protected get(context: Context): (ConfigNode | undefined)[] {
    const slots = this.patternIndex === 0 ? this.slots.toReversed() : this.slots;
    const [parents, path] = slots as [Expression<ConfigNode>, Expression<string>?];
    if (!path) return parents.getArray(context).flatMap(({ children }) => children);
    return path.getArray(context).map((name) => parents.getSingle(context)?.find(name));
  }

  override get isSingle(): boolean {
    return this.patternIndex < 2;
  }
}

/**
 * The value of a node, or of one under it, read as a type. It is nothing if it cannot be read so.
 * @example
 * using script reflection
 *
 * on load:
 *   set {_language} to the text value of node "language" in the skript config
 */
export class ExprNodeValue extends SimpleExpression.of(
  "object",
  [
    "[the] [%-*classinfo%] value of %nodes%",
    "%nodes%'[s] [%-*classinfo%] value",
    "[the] %*classinfo% value [at] %string% (from|in) %node%",
  ],
  { priority: "property" },
) {
  private readonly nodes = this.slots[[1, 0, 2][this.patternIndex]] as Expression<ConfigNode>;
  private readonly path = this.patternIndex === 2 ? (this.slots[1] as Expression<string>) : undefined;
  private type = this.types.string;

  override init(parser: Parser): Verdict {
    const noun = this.slots[this.patternIndex === 1 ? 1 : 0] as Expression<Type> | undefined;
    this.type = noun?.getSingle(parser.createContext()) ?? this.type;
  }

  protected get(context: Context): unknown[] {
    return this.nodes.getArray(context).map((node) => {
      const text = (this.path ? node.find(this.path.getSingle(context) ?? "") : node)?.value;
      return text === undefined ? undefined : context.types.parseInput(text, this.type);
    });
  }

  override get possibleTypes(): readonly Type[] {
    return this.type.alone;
  }
}
