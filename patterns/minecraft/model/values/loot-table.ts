import { allSpecies } from "../data/entities.js";
import { isMaterial } from "../data/game.js";
import { poolOf } from "../data/loot.js";

/** The name of one of the game's lists of what something drops or holds. */
export class LootTable {
  constructor(readonly path: string) {}

  static parse(text: string): LootTable | undefined {
    const [, path, folder, name] = /^(?:minecraft:)?((\w+)\/([\w/]+))$/.exec(text.toLowerCase()) ?? [];
    const isKnown =
      folder === "entities"
        ? allSpecies().has(name)
        : folder === "blocks"
          ? isMaterial(name)
          : /^(gameplay|archaeology|spawners)$/.test(folder) || poolOf(path ?? "") !== undefined;
    return isKnown ? new LootTable(path) : undefined;
  }

  toString(): string {
    return `minecraft:${this.path}`;
  }
}
