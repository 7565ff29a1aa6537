import { type Deferred, defineEvent } from "skriptkit";
import { type Constant, type DataOf, events, type Item, type Player, Trait } from "skriptkit/minecraft";

// TuSKe's simple menus have no object of their own: a slot is formatted for one player, until they close the inventory.

export type Click = DataOf<typeof events.inventoryClick>;

/** What a formatted slot does for one kind of click. */
export interface Button {
  /** Without one, it takes the clicks that no other button of the slot does. */
  readonly click?: Constant;
  /** What the cursor must hold. */
  readonly cursor?: Item;
  readonly closes: boolean;
  readonly action?: Deferred;
}

type Buttons = ReadonlyMap<number, readonly Button[]>;

export const buttonsOf = new Trait<Buttons, Player>("menus buttons", new Map());

/** It is no child of the inventory click, whose listeners would then hear one click twice. */
export const guiClickEvent = defineEvent<Click>({
  name: "gui click",
  isCancellable: true,
  values: events.inventoryClick.values,
});

/** Without a button, the slot is no longer formatted. */
export function putButton(player: Player, index: number, button: Button | undefined): void {
  const all = new Map(buttonsOf.get(player));
  const others = all.get(index)?.filter(({ click }) => click !== button?.click) ?? [];
  if (button) all.set(index, [...others, button]);
  else all.delete(index);
  buttonsOf.set(player, all);
}

export function buttonFor({ player, slot, click }: Click): Button | undefined {
  const ready = (buttonsOf.get(player).get(slot.index ?? -1) ?? []).filter(
    ({ cursor }) => !cursor || player.cursor.item.isLike(cursor),
  );
  return ready.find((button) => button.click === click) ?? ready.find((button) => !button.click);
}
