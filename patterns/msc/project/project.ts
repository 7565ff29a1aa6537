import { defineState, type Excerpt, type Parser, type Script } from "skriptkit";
import { library } from "../library/index.js";
import type { Routine } from "../library/native.js";
import { bodyOf, firstValue, linkOf } from "../runtime/live.js";
import type { Node, Signature, Variable } from "../syntax/tree.js";
import { bind, evaluateAll, type Outcome } from "../values/outcome.js";
import { Instance, type Type, UNKNOWN } from "../values/types.js";

/** A line that declares a member of a namespace, or of one of its types. */
export interface Declaration<T = Variable | Signature> {
  readonly namespace: string;
  /** The type that it is a member of. */
  readonly owner: Type | undefined;
  readonly words: Excerpt;
  readonly tree: T;
}

/** What a file declares. */
export const declared = defineState(() => ({
  namespaces: [] as string[],
  types: [] as Type[],
  members: [] as Declaration[],
}));

/** A namespace's variable, or a type's field. */
export interface Stored extends Declaration<Variable> {
  /** Names its value. A final's holds the text of its value, so that changing that text takes effect. */
  readonly key: string;
  readonly type: Type;
  readonly isFinal: boolean;
  readonly isRelative: boolean;
}

export interface UserRoutine extends Routine, Declaration<Signature> {
  readonly link: string;
  readonly isConstructor: boolean;
}

const BUILT_IN_TYPES = "Int Long Float Double Boolean String Player Entity Block Item Location Position";

/** `geo::length`, `geo::Point.x`, or `geo::Point` for a constructor. */
export function fullName({ namespace, owner, tree }: Declaration): string {
  if (!owner) return `${namespace}::${tree.name.text}`;
  return tree.kind === "signature" && owner === `${namespace}::${tree.name.text}`
    ? owner
    : `${owner}.${tree.name.text}`;
}

/** All that is built in and all that the files declare, with the types looked up. Of two namesakes, the first counts. */
export class Project {
  readonly namespaces = new Set(["list", "math", "scriptentity"]);
  readonly types = new Set<Type>([...BUILT_IN_TYPES.split(" "), "scriptentity::ScriptedEntity"]);
  readonly variables = new Map<string, Stored>();
  readonly routines: Map<string, readonly (Routine | UserRoutine)[]>;
  /** The files that could be the body of each routine, by its link. */
  readonly files = new Map<string, Script[]>();
  /** How many `.msc` files are the body of nothing. */
  readonly looseScripts: number = 0;

  constructor(parser: Parser) {
    this.routines = new Map(parser.state(library));
    const files = parser.scripts.map((script) => script.state(declared));
    for (const name of files.flatMap(({ namespaces }) => namespaces)) this.namespaces.add(name);
    const userTypes = files.flatMap(({ types }) => types);
    for (const type of userTypes) this.types.add(type);
    for (const { tree, ...member } of files.flatMap(({ members }) => members)) {
      if (tree.kind === "variable") this.addVariable({ ...member, tree });
      else this.addRoutine({ ...member, tree });
    }
    for (const type of userTypes.filter((each) => !this.routines.has(each))) {
      this.routines.set(type, [{ parameters: [], returns: type, invoke: this.maker(type) }]);
    }
    for (const script of parser.scripts) {
      const link = this.routineOfFile(script.name)?.link;
      if (link) this.files.set(link, [...(this.files.get(link) ?? []), script]);
      else if (/\.msc$/i.test(script.name)) this.looseScripts++;
    }
  }

  /** The type that some words name, with each of `namespaces` tried for a name that has none. */
  typeOf(node: Node, namespaces: readonly string[]): Type | undefined {
    let [base, brackets] = [node, ""];
    for (; base.kind === "index" && base.items.length === 0; base = base.target) brackets += "[]";
    const name = base.kind === "name" && qualify(base.text, namespaces).find((each) => this.types.has(each));
    return name ? name + brackets : undefined;
  }

  /** `geo/length.msc`, `geo/Point/move.msc`, `geo/Point/Point.msc`, or `geo/Point/Point(Int, Int).msc` for one of several. */
  routineOfFile(path: string): UserRoutine | undefined {
    const [file, folder, above] = path.split(/[\\/]/).reverse();
    const [, name, list] = /^([^()]+)(?:\((.*)\))?\.msc$/i.exec(file) ?? [];
    const names = [`${above}::${folder}${name === folder ? "" : `.${name}`}`, `${folder}::${name}`];
    const candidates = names
      .map((each, index) => this.userRoutines(each).filter(({ owner }) => Boolean(owner) === (index === 0)))
      .find((found) => found.length > 0);
    if (list === undefined) return candidates?.length === 1 ? candidates[0] : undefined;
    const written = list.split(",").map((parameter) => parameter.trim().split(" ")[0]);
    return candidates?.find(({ parameters }) => parameters.map(shortName).join() === written.join());
  }

  userRoutines(name: string): UserRoutine[] {
    return (this.routines.get(name) ?? []).filter((routine) => "link" in routine);
  }

  private addVariable(declaration: Declaration<Variable>): void {
    const { namespace, words, tree } = declaration;
    const name = fullName(declaration);
    const type = this.typeOf(tree.type, [namespace]) ?? UNKNOWN;
    const [isFinal, isRelative] = ["final", "relative"].map((word) => tree.modifiers.includes(word));
    const value = isFinal && tree.value ? ` = ${words.text.slice(tree.value.start, tree.value.end)}` : "";
    const stored = { ...declaration, key: `${name} ${type}${value}`, type, isFinal, isRelative };
    if (!this.variables.has(name)) this.variables.set(name, stored);
  }

  private addRoutine(declaration: Declaration<Signature>): void {
    const { namespace, owner, tree } = declaration;
    const name = fullName(declaration);
    const isConstructor = name === owner;
    const typeOf = (node: Node): Type => this.typeOf(node, [namespace]) ?? UNKNOWN;
    const parameters = tree.parameters.map(({ type }) => typeOf(type));
    const returns = isConstructor ? name : isVoid(tree.returns) ? "Void" : typeOf(tree.returns);
    const link = linkOf(name, parameters, returns);
    const call: Routine["invoke"] = (args, context, site) => bodyOf(link, context, site).call(args, context, site);
    const make = isConstructor && this.maker(name);
    const invoke: Routine["invoke"] = make
      ? (args, context, site) => bind(make([], context, site), (made) => call([made, ...args], context, site))
      : call;
    const earlier = this.routines.get(name) ?? [];
    if (earlier.some((other) => !isConstructor || other.parameters.join() === parameters.join())) return;
    this.routines.set(name, [...earlier, { ...declaration, parameters, returns, link, isConstructor, invoke }]);
  }

  /** Makes a value of a user's type, with the first values of its fields. */
  private maker(type: Type): Routine["invoke"] {
    let keys: string[] | undefined;
    return (_, context): Outcome => {
      keys ??= [...this.variables.values()].filter(({ owner }) => owner === type).map(({ key }) => key);
      const made = new Instance();
      const steps = keys.map((key) => () => bind(firstValue(key, context), (value) => made.fields.set(key, value)));
      return bind(evaluateAll(steps, context), () => made);
    };
  }
}

export const isVoid = (node: Node | undefined): node is undefined =>
  node === undefined || (node.kind === "name" && node.text === "Void");

/** `Point`, of `geo::Point`. */
export const shortName = (name: string): string => name.replace(/^.*::/, "");

/** What a name may stand for, in order. */
export const qualify = (name: string, namespaces: readonly string[]): string[] =>
  name.includes("::") ? [name] : [...namespaces.map((namespace) => `${namespace}::${name}`), name];

const cache = defineState((): { project?: Project } => ({}));

/** To be asked for only once all structures have declared. It is kept in the last script, which is new in each parse. */
export function projectOf(parser: Parser): Project {
  const holder = (parser.scripts.at(-1) ?? parser.script).state(cache);
  holder.project ??= new Project(parser);
  return holder.project;
}
