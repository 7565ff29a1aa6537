import type { Converter } from "./definitions.js";
import { PairCache, type Type } from "./type.js";
import type { TypeSystem } from "./type-system.js";

interface Edge {
  readonly from: Type;
  readonly to: Type;
  readonly converter: Converter;
}

/** Finds the shortest chain of converters between two types. */
export class Conversions {
  private readonly edges: readonly Edge[];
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
    const overlap = this.types.all.some((type) => type.extends(from) && type.extends(to));
    return overlap || this.edges.some((edge) => edge.from.extends(from) && edge.to.extends(to));
  }

  private search(from: Type, to: Type): readonly Edge[] | undefined {
    const direct = this.edges.filter((edge) => from.extends(edge.from));
    const nearestFirst = direct.sort((a, b) => b.from.lineage.length - a.from.lineage.length);
    const queue = nearestFirst.map((edge) => [edge]);
    const seen = new Set(direct);
    for (const route of queue) {
      const last = route[route.length - 1];
      if (last.to.extends(to)) return route;
      if (last.converter.chains === false) continue;
      for (const edge of this.edges) {
        if (seen.has(edge) || edge.converter.chains === false || !last.to.extends(edge.from)) continue;
        seen.add(edge);
        queue.push([...route, edge]);
      }
    }
    const narrowing = direct.find((edge) => to.extends(edge.to) && !from.extends(edge.to));
    return narrowing && [narrowing];
  }
}
