import type { TestObserver } from "skriptkit";
import { quitReasons } from "../model/data/constants.js";
import { withoutCodes } from "../model/text/codes.js";
import { openInventory, Player } from "../model/world/entity.js";
import { Inventory, Slot } from "../model/world/inventory.js";
import { contentsOf, titleOf } from "./descriptions.js";
import { quit } from "./sessions.js";
import type { LogEntry, Simulation } from "./simulation.js";

/** A failure shows no more of what one player was told, and no more players. */
const MOST = { entries: 10, players: 5 } as const;

const TOLD: readonly LogEntry["channel"][] = ["message", "action bar", "title", "subtitle", "kick message"];

const indented = (heading: string, lines: readonly string[]): string[] => [
  heading,
  ...lines.map((line) => `  ${line}`),
];

/** The simulation's part in tests: it tells the circumstances of a failure, and goes through a restart. */
export class SimulationObserver implements TestObserver {
  /** What players have been told during the running test, even if it has cleared their logs since. */
  private readonly told = new Map<Player, string[]>();

  constructor(private readonly server: Simulation) {}

  onStart(): void {
    this.told.clear();
  }

  hear(player: Player, { channel, text }: LogEntry): void {
    if (!TOLD.includes(channel)) return;
    const lines = this.told.get(player) ?? [];
    lines.push(channel === "message" ? withoutCodes(text) : `[${channel}] ${withoutCodes(text)}`);
    // One more than is shown, to know that there were more.
    this.told.set(player, lines.slice(-MOST.entries - 1));
  }

  explain(values: readonly unknown[]): string[] {
    const inventories = values.slice(0, MOST.players).flatMap(inventoriesOf);
    const distinct = inventories.filter(
      (item, index) => inventories.findIndex((other) => other.isSameAs(item)) === index,
    );
    const held = distinct.flatMap((inventory) => {
      const contents = contentsOf(inventory);
      const title = titleOf(inventory);
      return contents.length > 0 ? indented(`${title} held:`, contents) : [`${title} was empty`];
    });
    const players = [...this.told].sort(([a], [b]) => Number(values.includes(b)) - Number(values.includes(a)));
    const told = players
      .slice(0, MOST.players)
      .flatMap(([player, lines]) =>
        indented(`${player} was told:`, lines.length > MOST.entries ? lines.with(0, "…") : lines),
      );
    return [...held, ...told];
  }

  onShutdown(): void {
    for (const player of this.server.players()) quit(this.server, player, quitReasons.get("disconnected"));
  }

  onReboot(): void {
    this.server.forgetUnsaved();
  }
}

/** The inventories that may explain why an assertion about a value has failed. */
function inventoriesOf(value: unknown): Inventory[] {
  if (value instanceof Inventory) return [value];
  if (value instanceof Slot) return value.inventory ? [value.inventory] : [];
  if (!(value instanceof Player)) return [];
  const menu = openInventory.get(value);
  return menu ? [value.inventory, menu] : [value.inventory];
}
