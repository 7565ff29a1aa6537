import type { Converter } from "./definitions.js";
import { PairCache, type Type } from "./type.js";
import type { TypeSystem } from "./type-system.js";

interface Edge {
  readonly from: Type;
  readonly to: Type;
  readonly converter: Converter;
}

/** Where the values of one type can go, whichever type is wanted. */
interface Outlook {
  /** The converters that take it, the nearest first. */
  readonly direct: readonly Edge[];
  /** Every chain that starts with one of those, the shortest first. */
  readonly routes: readonly (readonly Edge[])[];
  /** What some of its values are or convert to, by being of a subtype. */
  readonly narrower: readonly Type[];
}

/** Finds the shortest chain of converters between two types. */
export class Conversions {
  private readonly edges: readonly Edge[];
  private readonly outlooks: (Outlook | undefined)[] = [];
  private readonly routes = new PairCache((from, to) => this.search(from, to));
  private readonly possibilities = new PairCache((from, to) => this.isPossible(from, to));

  constructor(
    private readonly types: TypeSystem,
    converters: readonly Converter[],
  ) {
    this.edges = converters.map((converter) => ({
      from: types.get(converter.from),
      to: types.get(converter.to),
      converter,
    }));
  }

  /** The value as one of type `to`, or nothing if it cannot be one. */
  convert(value: unknown, to: Type): unknown {
    if (to.definition.is(value)) return value;
    const from = this.types.typeOf(value);
    if (from.extends(to)) return value;
    const route = this.routes.get(from, to);
    if (!route) return undefined;
    let converted = value;
    for (const { converter } of route) {
      converted = converter.convert(converted, this.types.environment);
      if (converted === undefined) return undefined;
    }
    return to.definition.is(converted) || this.types.typeOf(converted).extends(to) ? converted : undefined;
  }

  /** Whether a chain of converters leads from one type to the other. */
  hasRoute(from: Type, to: Type): boolean {
    return this.routes.get(from, to) !== undefined;
  }

  /** Whether some value of type `from` is, or converts to, one of type `to`. An entity may turn out to be a player. */
  mayConvert(from: Type, to: Type): boolean {
    return this.possibilities.get(from, to);
  }

  private isPossible(from: Type, to: Type): boolean {
    if (from.extends(to) || to.extends(from) || this.hasRoute(from, to)) return true;
    return this.outlookOf(from).narrower.some((type) => type.extends(to));
  }

  private search(from: Type, to: Type): readonly Edge[] | undefined {
    const { direct, routes } = this.outlookOf(from);
    const shortest = routes.find((route) => route[route.length - 1].to.extends(to));
    if (shortest) return shortest;
    const narrowing = direct.find((edge) => to.extends(edge.to) && !from.extends(edge.to));
    return narrowing && [narrowing];
  }

  private outlookOf(from: Type): Outlook {
    const outlook = this.outlooks[from.id] ?? this.explore(from);
    this.outlooks[from.id] = outlook;
    return outlook;
  }

  private explore(from: Type): Outlook {
    const direct = this.edges.filter((edge) => from.extends(edge.from));
    direct.sort((a, b) => b.from.lineage.length - a.from.lineage.length);
    const routes = direct.map((edge) => [edge]);
    const seen = new Set(direct);
    for (const route of routes) {
      const last = route[route.length - 1];
      if (last.converter.chains === false) continue;
      for (const edge of this.edges) {
        if (seen.has(edge) || edge.converter.chains === false || !last.to.extends(edge.from)) continue;
        seen.add(edge);
        routes.push([...route, edge]);
      }
    }
    const narrower = [
      ...this.types.all.filter((type) => type.extends(from)),
      ...this.edges.filter((edge) => edge.from.extends(from)).map((edge) => edge.to),
    ];
    return { direct, routes, narrower };
  }
}
