import { parseSlotSpec, type SlotSpec, type Time } from "../pattern/slot-spec.js";
import { listInWords, pluralOf, withArticle } from "../types/names.js";
import type { Type } from "../types/type.js";
import type { LiteralReader, TypeSystem } from "../types/type-system.js";

/** What a slot takes, with its types looked up. There is one for each spec, so that it can key the parser's memo. */
export class Wanted {
  readonly types: readonly Type[];
  readonly isPlural: boolean;
  readonly isAnything: boolean;
  readonly mayBeAbsent: boolean;
  readonly accepts: SlotSpec["accepts"];
  readonly time: Time;
  private readonly admitted: (boolean | undefined)[] = [];
  private readers: readonly LiteralReader[] | undefined;

  constructor(
    private readonly system: TypeSystem,
    text: string,
    readonly id: number,
  ) {
    const spec = parseSlotSpec(text);
    if (!spec) throw new Error(`\`${text}\` is not a type as a slot writes it`);
    ({ types: this.types, isPlural: this.isPlural } = system.allNamed(spec.names.join("/")));
    ({ mayBeAbsent: this.mayBeAbsent, accepts: this.accepts, time: this.time } = spec);
    this.isAnything = this.types.includes(system.object);
  }

  /** Whether every value of a type fits as it is. */
  includes(type: Type): boolean {
    return this.isAnything || this.types.some((wanted) => type.extends(wanted));
  }

  includesAll(types: readonly Type[]): boolean {
    return types.every((type) => this.includes(type));
  }

  /** Whether some value of a type can fit. */
  admits(type: Type): boolean {
    this.admitted[type.id] ??= this.mayTake(type);
    return this.admitted[type.id] === true;
  }

  private mayTake(type: Type): boolean {
    return this.types.some((wanted) => this.system.conversions.mayConvert(type, wanted));
  }

  admitsAny(types: readonly Type[]): boolean {
    if (this.isAnything) return true;
    for (let index = 0; index < types.length; index++) if (this.admits(types[index])) return true;
    return false;
  }

  /** The readers of literals that fit: first those of the types themselves, then those that need converting. */
  get literalReaders(): readonly LiteralReader[] {
    this.readers ??= this.findReaders();
    return this.readers;
  }

  private findReaders(): LiteralReader[] {
    const { literalReaders, conversions } = this.system;
    const converts = (type: Type): boolean => this.types.some((wanted) => conversions.hasRoute(type, wanted));
    return [
      ...literalReaders.filter(({ type }) => this.includes(type)),
      ...literalReaders.filter(({ type }) => !this.includes(type) && converts(type)),
    ];
  }

  /** `a number`, `texts or numbers` */
  toString(): string {
    const nouns = this.isAnything ? ["value"] : this.types.map(({ noun }) => noun);
    return listInWords(nouns.map(this.isPlural ? pluralOf : withArticle), "or");
  }
}
