import { allSpecies } from "../data/entities.js";
import { isMaterial, materialOf } from "../data/game.js";
import { Item } from "./item.js";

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
          : /^(chests|gameplay|archaeology|spawners)$/.test(folder);
    return isKnown ? new LootTable(path) : undefined;
  }

  /** What it is sure to give. It is nothing for a table whose contents the simulation does not know. */
  get items(): Item[] | undefined {
    const [folder, name] = this.path.split("/");
    if (folder === "entities")
      return allSpecies()
        .get(name)
        ?.drops.map((id) => Item.of(id, 1));
    return folder === "blocks"
      ? [materialOf(name).drop ?? []].flat().map(({ id, amount }) => Item.of(id, amount))
      : undefined;
  }

  toString(): string {
    return `minecraft:${this.path}`;
  }
}
