import { Condition, type Context, Effect } from "skriptkit";
import { hiveCapacity, hiveOccupants } from "../../model/traits/blocks.js";
import { Snapshot } from "../../model/traits/snapshot.js";
import { MAX_INTEGER } from "../builders/editors.js";
import { ofBlocks } from "../builders/fields.js";
import { holderEffect, numberProperty } from "../builders/properties.js";
import { spawn } from "./spawning.js";

const HIVE = /^bee(hive|_nest)$/;
const STORAGE = "[the] (stored entities|entity storage) of";

/**
 * Puts bees into a hive, as far as there is room.
 * @example
 * add {_bee} to the entity storage of {_hive}
 */
export class EffInsertEntityStorage extends Effect.of(`(add|insert) %livingentities% [in[ ]]to ${STORAGE} %block%`) {
  execute(context: Context): void {
    const hive = this.slots[1].getSingle(context);
    for (const bee of this.slots[0].getArray(context)) {
      if (!hive || !HIVE.test(hive.id) || !bee.is("bee") || hiveOccupants.get(hive).length >= hiveCapacity.get(hive))
        continue;
      hiveOccupants.set(hive, [...hiveOccupants.get(hive), Snapshot.of(bee)]);
      bee.server.remove(bee);
    }
  }
}

/**
 * Lets the bees out of hives, or does away with them. In the simulation no bee goes back by itself, after any time.
 * @example
 * release the stored entities of {_hive}
 */
export class EffEmptyStorage extends holderEffect(
  [`out:(release|evict) ${STORAGE} %blocks% [for %-timespan%]`, `(clear|empty) ${STORAGE} %blocks%`],
  (hive, element, context) => {
    for (const bee of element.hasTag("out") ? hiveOccupants.get(hive) : [])
      spawn(context, bee.data, hive.location, (made) => bee.restore(made));
    hiveOccupants.set(hive, undefined);
  },
) {}

/**
 * How many bees are in a hive, or can be.
 * @example
 * set the max entity count of {_hive} to 10
 */
export class ExprEntityStorageEntityCount extends numberProperty(
  "[max:max[imum]] [stored] entity count [of %blocks%]",
  (element) => ofBlocks(HIVE, element.hasTag("max") ? hiveCapacity : { get: (hive) => hiveOccupants.get(hive).length }),
  { isWhole: true, max: MAX_INTEGER, takesInfinity: true, deleted: 0 },
) {}

/**
 * Whether hives have no room for another bee.
 * @example
 * the entity storage of {_hive} is full
 */
export class CondEntityStorageIsFull extends Condition.of([
  "[the] entity storage of %blocks% (is|are)[not:(n't| not)] full",
  "%blocks%'[s] entity storage (is|are)[not:(n't| not)] full",
]) {
  check(context: Context): boolean {
    return this.slots[0].check(
      context,
      (hive) => HIVE.test(hive.id) && hiveOccupants.get(hive).length >= hiveCapacity.get(hive),
      this.hasTag("not"),
    );
  }
}
