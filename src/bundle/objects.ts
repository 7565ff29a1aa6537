// How objects are kept in plain Skript. An object is a text such as `Counter@12`, which names its place among the global
// variables: `{bundle.object::Counter@12}` holds its class, and `{bundle.object::Counter@12::count}` a field.
import type { Line } from "../source/line.js";
import { type Class, type Method, type Noun, OBJECT, OBJECTS, takesAll } from "./classes.js";
import type { Names } from "./names.js";
import { generated, type Row, remark } from "./rows.js";

export const THIS = "{_this}";

/** @param path `count`, `items::*` or `items::%{_i}%` */
export const fieldOf = (object: string, path: string): string => `{bundle.object::%${object}%::${path}}`;

const classOf = (object: string): string => `{bundle.object::%${object}%}`;

const variableOf = (name: string, { isPlural }: Noun): string => `{_${name}${isPlural ? "::*" : ""}}`;

export const functionHeader = (name: string, parameters: readonly string[], returns: Noun | undefined): string =>
  `local function ${name}(${parameters.join(", ")})${returns ? ` :: ${returns.text}` : ""}:`;

/** The one type that all have, or else one that takes them all. */
function commonNoun(nouns: readonly Noun[]): Noun {
  if (nouns.every(({ text }) => text === nouns[0].text)) return nouns[0];
  return nouns.some(({ isPlural }) => isPlural) ? OBJECTS : OBJECT;
}

/**
 * Writes the functions that compiled code calls, each once and only if it is needed. Since every call is a call of a
 * function, it can stay where it is written, and runs when Skript reaches it. The functions are local, so that two
 * bundles can be on one server.
 */
export class Objects {
  readonly rows: Row[] = [];
  private readonly functions = new Map<unknown, string>();

  constructor(
    readonly classes: readonly Class[],
    private readonly names: Names,
  ) {}

  /** The name of the function that holds a method's body. */
  bodyOf(method: Method): string {
    return this.once(method, `${method.owner}_${method.name}`);
  }

  /** A call that knows its method. */
  call(method: Method, object: string, args: readonly string[]): string {
    const values =
      takesAll(method) && args.length > 1 ? [`(${args.slice(0, -1).join(", ")} and ${args.at(-1)})`] : args;
    return `${this.bodyOf(method)}(${[object, ...values].join(", ")})`;
  }

  /** A call that goes to whichever of some methods the object's class has. */
  dispatch(methods: readonly Method[], object: string, args: readonly string[]): string {
    const [{ name, header }] = methods;
    const chooser = this.once(`${name}/${args.length}`, `method_${name}`, header.origin, (own) => {
      const { declarations, argumentsFor } = forward(methods, args.length);
      const returned = methods.flatMap(({ returns }) => returns ?? []);
      return [
        functionHeader(own, ["this: object", ...declarations], returned.length > 0 ? commonNoun(returned) : undefined),
        ...methods.flatMap((method) => {
          const call = this.call(method, THIS, argumentsFor(method));
          const steps = method.returns ? [`return ${call}`] : [call, "stop"];
          return [`\tif ${classOf(THIS)} is "${method.owner}":`, ...steps.map((step) => `\t\t${step}`)];
        }),
        `\tsend "%${THIS}% is freed, or is no object with a method ${name} for this call" to console`,
      ];
    });
    return `${chooser}(${[object, ...args].join(", ")})`;
  }

  construct({ name, header, methods }: Class, args: readonly string[]): string {
    const method = methods.get("constructor");
    const maker = this.once(`new ${name}/${args.length}`, `new_${name}`, (method?.header ?? header).origin, (own) => {
      const { declarations, argumentsFor } = forward(method ? [method] : [], args.length);
      return [
        functionHeader(own, declarations, OBJECT),
        "\tadd 1 to {bundle.objects-made}",
        `\tset ${THIS} to "${name}@%{bundle.objects-made}%"`,
        `\tset ${classOf(THIS)} to "${name}"`,
        ...(method ? [`\t${this.call(method, THIS, argumentsFor(method))}`] : []),
        `\treturn ${THIS}`,
      ];
    });
    return `${maker}(${args.join(", ")})`;
  }

  /**
   * Reads a field of an object that a call gives. Skript may work out a variable's name more than once, so the call
   * cannot stand in the name.
   * @param path has `%` for each of `indices`
   */
  read(object: string, path: string, indices: readonly string[], site: Line): string {
    const getter = this.once(`->${path}`, `field_${path.split("::")[0]}`, site, (own) => {
      let count = 0;
      const parameters = ["this: object", ...indices.map((_, index) => `index${index + 1}: object`)];
      return [
        functionHeader(own, parameters, path.endsWith("*") ? OBJECTS : OBJECT),
        `\treturn ${fieldOf(
          THIS,
          path.replaceAll("%", () => `%{_index${++count}}%`),
        )}`,
      ];
    });
    return `${getter}(${[object, ...indices].join(", ")})`;
  }

  free(objects: string, site: Line): string {
    const freer = this.once("free", "free_objects", site, (own) => [
      functionHeader(own, ["objects: objects"], undefined),
      "\tloop {_objects::*}:",
      `\t\tif ${classOf("loop-value")} is set:`,
      `\t\t\tdelete ${fieldOf("loop-value", "*")}`,
      `\t\t\tdelete ${classOf("loop-value")}`,
    ]);
    return `${freer}(${objects})`;
  }

  /** A local variable that no source uses. */
  temporary(purpose: string): string {
    return `{${this.once(`_${purpose}`, `_${purpose}`)}}`;
  }

  private once(key: unknown, wish: string, origin?: Line, write?: (name: string) => string[]): string {
    let name = this.functions.get(key);
    if (name !== undefined) return name;
    name = this.names.fresh(wish);
    this.functions.set(key, name);
    if (origin && write) this.rows.push(remark(origin, ""), ...write(name).map((code) => generated(origin, "", code)));
    return name;
  }
}

/** The parameters of a function that hands some arguments on to any of several methods. */
function forward(
  methods: readonly Method[],
  count: number,
): { declarations: string[]; argumentsFor: (method: Method) => string[] } {
  const wanted = ({ parameters }: Method, index: number): Noun => (parameters[index] ?? parameters[0]).type;
  const types = Array.from({ length: count }, (_, index) => commonNoun(methods.map((method) => wanted(method, index))));
  return {
    declarations: types.map(({ text }, index) => `arg${index + 1}: ${text}`),
    argumentsFor: (method) =>
      types.map((type, index) => {
        const variable = variableOf(`arg${index + 1}`, type);
        return type.isPlural && !wanted(method, index).isPlural ? `(first element of ${variable})` : variable;
      }),
  };
}
