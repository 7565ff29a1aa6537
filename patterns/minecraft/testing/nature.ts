import { type Context, Effect, ScriptError } from "skriptkit";
import * as nature from "../simulation/nature.js";
import { evolve, flow } from "../simulation/surroundings.js";
import { simulationOf } from "./act.js";

/**
 * Lets ice or snow melt, fire go out, grass or farmland turn to dirt, or coral die.
 * @example
 * simulate test-block fading
 */
export class EffSimulateFade extends Effect.of("simulate %block% (fading|melting)") {
  execute(context: Context): void {
    const block = this.slots[0].getSingle(context);
    if (!block || !nature.fade(block)) throw new ScriptError(`${block ?? this.slots[0]} cannot fade`, this);
  }
}

/**
 * Lets a block come about by itself, as snow, ice and cobblestone do.
 * @example
 * simulate cobblestone forming at test-block
 */
export class EffSimulateForm extends Effect.of("simulate %itemtype% forming (at|on) %location%") {
  execute(context: Context): void {
    const [data, block] = [this.slots[0].getSingle(context)?.toBlockData(), this.slots[1].getSingle(context)?.block];
    if (!data || !block) throw new ScriptError("this needs a kind of block, and a place in a world", this);
    nature.form(block, data);
  }
}

/**
 * Lets a block take over another, as fire, grass and vines do.
 * @example
 * simulate test-block spreading to the block north of test-block
 */
export class EffSimulateSpread extends Effect.of("simulate %block% spreading [on]to %block%") {
  execute(context: Context): void {
    const [source, block] = [this.slots[0].getSingle(context), this.slots[1].getSingle(context)];
    if (!source || !block) throw new ScriptError("this needs two blocks", this);
    nature.spread(source, block);
  }
}

/**
 * Lets a piston push up to twelve blocks, or draw back.
 * @example
 * simulate test-block extending
 */
export class EffSimulatePiston extends Effect.of("simulate %block% (:extending|retracting)") {
  execute(context: Context): void {
    const [block, isExtending] = [this.slots[0].getSingle(context), this.hasTag("extending")];
    if (!block || !nature.movePiston(block, isExtending))
      throw new ScriptError(`this needs a piston that is ${isExtending ? "drawn back" : "extended"}`, this);
  }
}

/**
 * Lets a dropped item run out of time, or join another's stack.
 * @example
 * simulate the last dropped item despawning
 * simulate {_one} merging with {_other}
 */
export class EffSimulateLitter extends Effect.of("simulate %entity% (despawning|merging (with|into) %-entity%)") {
  execute(context: Context): void {
    const [entity, target] = [this.slots[0].getSingle(context), this.slots[1]?.getSingle(context)];
    if (!this.slots[1]) {
      if (!entity || !nature.despawn(entity)) throw new ScriptError("this needs a dropped item", this);
    } else if (!entity || !target || !nature.merge(entity, target))
      throw new ScriptError("this needs two dropped items that fit into one stack", this);
  }
}

/**
 * Lets a furnace finish one item. The test names the result, since the simulation knows no recipes.
 * @example
 * simulate test-block smelting its ore into an iron ingot
 */
export class EffSimulateSmelt extends Effect.of("simulate %block% smelting its (ore|input) into %itemtype%") {
  execute(context: Context): void {
    const [block, result] = [this.slots[0].getSingle(context), this.slots[1].getSingle(context)];
    if (!block || !result || !nature.smelt(block, result.toStack()))
      throw new ScriptError("this needs a furnace with something in it, and room for the result", this);
  }
}

/**
 * Lets leaves decay, a block burn away, or a crop grow by a stage, since nothing happens by itself.
 * @example
 * simulate test-block growing
 */
export class EffSimulateNature extends Effect.of("simulate %block% (:decaying|:burning|:growing)") {
  execute(context: Context): void {
    const [block, how] = [this.slots[0].getSingle(context), this.tags[0] as Parameters<typeof evolve>[2]];
    if (!block || !evolve(simulationOf(context, this), block, how))
      throw new ScriptError(`${block ?? this.slots[0]} cannot be ${how}`, this);
  }
}

/**
 * Lets water or lava spread to an empty block, since nothing flows by itself.
 * @example
 * simulate test-block flowing to the block north of test-block
 */
export class EffSimulateFlow extends Effect.of("simulate %block% flowing [in]to %block%") {
  execute(context: Context): void {
    const [block, to] = [this.slots[0].getSingle(context), this.slots[1].getSingle(context)];
    if (!block || !to || !flow(simulationOf(context, this), block, to))
      throw new ScriptError("this needs water or lava, and an empty block", this);
  }
}
