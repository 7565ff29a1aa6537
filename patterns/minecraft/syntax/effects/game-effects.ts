import { type Context, SimpleExpression } from "skriptkit";
import { Constant } from "../../model/data/constant-set.js";
import { gameEffects } from "../../model/data/visuals.js";

const BLOCK = "%itemtype/blockdata%";
const COUNTED = "[(with|using) %-number% particles]";

/** Each effect that needs more than its name, with its words. */
const WITH_DATA = {
  record_song: "[record] song (of|using) %itemtype%",
  smoke: "[dispenser] (:black|:white) smoke effect [(in|with|using) [the] direction] %direction%",
  step_sound: `${BLOCK} (step[s]|footstep[s]) sound [effect]`,
  potion_break: "%color% [:instant] [splash] potion break effect",
  compost: "compost[er] [fill[ing]] (succe(ss|ed)|fail:fail[ure|ed]) sound [effect]",
  plant_growth: `villager plant grow[th] effect ${COUNTED}`,
  bone_meal: `[fake] bone meal effect ${COUNTED}`,
  spark: "(electric|lightning[ rod]|copper) spark effect [(in|using|along) the (:x|:y|:z) axis]",
  sculk_charge: "sculk (charge|spread) effect [(with|using) data %-integer%]",
  brush: `[finish] brush[ing] ${BLOCK} effect`,
  spawner_detection: "[:ominous] trial spawner detect[ing|s] [%-number%] player[s] effect",
  spawner_spawn: "[:ominous] trial spawner spawn[ing] [mob|:item] effect [sound:with sound]",
  spawner_omen: "trial spawner becom(e[ing]|ing) [:not] ominous effect",
  bee_growth: `bee growth effect ${COUNTED}`,
  vault: "[:ominous] [trial] vault (:activate|:deactivate) effect",
  turtle_egg: `place turtle egg effect ${COUNTED}`,
  smash_attack: `[mace] smash attack effect ${COUNTED}`,
};

/**
 * A game effect that needs a colour, a block, an item or a direction.
 * @example
 * play a red potion break effect at {_player}
 */
export class ExprGameEffectWithData extends SimpleExpression.of(
  "gameeffect",
  Object.values(WITH_DATA).map((words) => `[a[n]] ${words}`),
) {
  protected get(context: Context): Constant[] {
    const id = Object.keys(WITH_DATA)[this.patternIndex];
    const data = this.slots
      .flatMap((slot) => slot?.getArray(context) ?? [])
      .map((value) => context.types.toText(value));
    return [new Constant(gameEffects, id, [id.replaceAll("_", " "), ...this.tags, ...data].join(" "))];
  }
}
