import { isMaterial, type Material, materialOf } from "../data/game.js";
import { toId } from "../data/spellings.js";

export type BlockStates = Readonly<Record<string, string>>;

/** A kind of block with some of its states, as in `campfire[lit=false]`. The other states have their defaults. */
export class BlockData {
  constructor(
    readonly id: string,
    public states: BlockStates = {},
  ) {}

  /** Reads `oak_stairs[facing=east;half=top]`, refusing states that the block does not have. */
  static parse(name: string): BlockData | undefined {
    const [, words, list] = /^(?:minecraft:)?([\w ]+?) ?\[([^[\]]*)\]$/.exec(name) ?? [];
    if (words === undefined || !isMaterial(toId(words))) return undefined;
    const material = materialOf(toId(words));
    const pairs = list.trim() ? list.split(/[;,]/).map((pair) => pair.split("=").map((part) => part.trim())) : [];
    const isValid = pairs.every((pair) => pair.length === 2 && material.states.get(pair[0])?.includes(pair[1]));
    return material.isBlock && isValid ? new BlockData(material.id, Object.fromEntries(pairs)) : undefined;
  }

  get material(): Material {
    return materialOf(this.id);
  }

  get isAir(): boolean {
    return this.id === "air" || this.id.endsWith("_air");
  }

  /** Nothing if this kind of block has no such state. */
  state(name: string): string | undefined {
    return this.states[name] ?? this.material.states.get(name)?.[0];
  }

  /** Itself, if it has no such state or the state has no such value. */
  with(name: string, value: string): BlockData {
    const isValid = this.material.states.get(name)?.includes(value);
    return isValid ? new BlockData(this.id, { ...this.states, [name]: value }) : this;
  }

  /** Whether this is the same kind of block, with every state that `wanted` names. */
  matches(wanted: { readonly id: string; readonly states?: BlockStates }): boolean {
    const states = Object.entries(wanted.states ?? {});
    return this.id === wanted.id && states.every(([name, value]) => this.state(name) === value);
  }

  toString(): string {
    const states = [...this.material.states.keys()].map((name) => `${name}=${this.state(name)}`);
    return `minecraft:${this.id}${states.length > 0 ? `[${states.join(";")}]` : ""}`;
  }
}
