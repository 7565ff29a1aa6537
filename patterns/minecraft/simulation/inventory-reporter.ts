import type { Engine } from "skriptkit";
import { withoutCodes } from "../model/text/codes.js";
import type { Item } from "../model/values/item.js";
import { openInventory, type Player } from "../model/world/entity.js";
import { contentsOf, titleOf } from "./descriptions.js";
import type { Simulation } from "./simulation.js";

/** Each kind of item that a player holds, by the text of one, with how many there are. */
type Belongings = Map<string, { readonly item: Item; readonly amount: number }>;

/**
 * Prints the menus that players are shown, and the items that they get and lose. It compares whenever scripts come to
 * rest, since a menu is often filled only after it is opened.
 */
export class InventoryReporter {
  private readonly seen = new Map<Player, { readonly menu: string; readonly belongings: Belongings }>();

  constructor(
    private readonly server: Simulation,
    private readonly engine: Engine,
  ) {
    let isDue = false;
    const onRest = (): void => {
      if (isDue) return;
      isDue = true;
      // What an event allows happens only after its triggers have run.
      void Promise.resolve().then(() => {
        isDue = false;
        this.report();
      });
    };
    engine.observe({ onRest });
  }

  report(): void {
    for (const player of this.server.players().filter(({ isOnline }) => isOnline)) {
      const before = this.seen.get(player) ?? { menu: "", belongings: new Map() };
      const [menu, belongings] = [menuOf(player), belongingsOf(player)];
      this.seen.set(player, { menu, belongings });
      for (const [kind, { item }] of new Map([...before.belongings, ...belongings])) {
        const gain = (belongings.get(kind)?.amount ?? 0) - (before.belongings.get(kind)?.amount ?? 0);
        const text = withoutCodes(String(item.copy({ count: Math.abs(gain) })));
        if (gain !== 0) this.engine.print(`[${player} ${gain > 0 ? "gets" : "loses"}] ${text}`);
      }
      if (menu !== before.menu) this.engine.print(`[${player} sees] ${menu || "no menu"}`);
    }
  }
}

function menuOf(player: Player): string {
  const menu = openInventory.get(player);
  return menu ? [`${titleOf(menu)}, with ${menu.size} slots`, ...contentsOf(menu)].join("\n  ") : "";
}

function belongingsOf({ inventory, cursor }: Player): Belongings {
  const belongings: Belongings = new Map();
  for (const { item } of [...inventory.slots, cursor]) {
    if (item.isEmpty) continue;
    const kind = String(item.copy({ count: 1 }));
    belongings.set(kind, { item, amount: item.amount + (belongings.get(kind)?.amount ?? 0) });
  }
  return belongings;
}
