import { professions } from "../data/registries.js";
import { profession } from "../traits/mobs.js";
import type { OfEntity } from "./parents.js";
import { entityEvent, playerEvent } from "./parents.js";
import type { GameEvent } from "./schema.js";
import { event } from "./schema.js";

export const targetEvent = event("target", { parents: [entityEvent], changeable: { target: "entity?" } });
export const tameEvent = event("tame", {
  parents: [playerEvent],
  fields: { entity: "entity" },
  values: { entity: "entity" },
  usual: { entity: "wolf" },
});
/** Its `entity` is the young, and its `item` what the parents were fed. */
export const breedEvent = event("breed", {
  parents: [entityEvent],
  fields: { mother: "entity", father: "entity", breeder: "player", item: "itemstack?" },
  changeable: { experience: "number" },
  values: { itemstack: "item" },
  usual: { mother: ({ entity }) => entity.species.id, father: ({ entity }) => entity.species.id, experience: 1 },
});
export const loveModeEvent = event("love mode enter", {
  parents: [entityEvent],
  fields: { player: "player?" },
  values: { player: "player" },
});
export const leashEvent = event("leash", { parents: [entityEvent, playerEvent] });
export const unleashEvent = event("unleash", {
  parents: [entityEvent],
  fields: { reason: "unleashreason", player: "player?" },
  changeable: { dropsLead: "boolean" },
  values: { unleashreason: "reason", player: "player" },
  usual: { reason: ({ player }) => (player ? "player_unleashed" : "unknown"), dropsLead: true },
});
export const bucketCatchEvent = event("bucket catch entity", {
  parents: [entityEvent, playerEvent],
  fields: { item: "itemstack", filled: "itemstack" },
  values: { itemstack: "item", "future itemstack": "filled" },
  usual: { entity: "cod", item: "water_bucket", filled: ({ entity }) => `${entity.species.id}_bucket` },
});

/** `results` are the entities that it is about to become. */
export const transformEvent = event("entity transform", {
  parents: [entityEvent],
  fields: { reason: "transformreason", results: "entity[]" },
  values: { transformreason: "reason", entities: "results" },
});
export const pigZapEvent = event("pig zap", {
  parents: [transformEvent],
  usual: { reason: "lightning", results: "zombified_piglin" },
});

const only = (name: string, entity: string): GameEvent<OfEntity> =>
  event(name, { parents: [entityEvent], usual: { entity } });
export const creeperPowerEvent = only("creeper power", "creeper");
export const slimeSplitEvent = only("slime split", "slime");
export const regrowWoolEvent = only("sheep regrow wool", "sheep");
export const batSleepEvent = only("bat toggle sleep", "bat");
export const horseJumpEvent = only("horse jump", "horse");
export const entityJumpEvent = only("entity jump", "rabbit");

export const enrageEvent = event("enderman enrage", {
  parents: [entityEvent, playerEvent],
  usual: { entity: "enderman" },
});
export const barterEvent = event("piglin barter", {
  parents: [entityEvent],
  fields: { input: "itemstack" },
  changeable: { drops: "itemstack[]" },
  usual: { entity: "piglin", input: "gold_ingot" },
});
export const careerEvent = event("villager career change", {
  parents: [entityEvent],
  fields: { reason: "villagercareerchangereason" },
  changeable: { profession: "villagerprofession" },
  values: {
    villagerprofession: "profession",
    "past villagerprofession": (it) => professions.find(profession.get(it.entity)),
    villagercareerchangereason: "reason",
  },
  usual: { entity: "villager", reason: "employment", profession: "farmer" },
});
export const tradeEvent = event("player trade", {
  parents: [playerEvent],
  fields: { villager: "livingentity" },
  values: { entity: "villager", livingentity: "villager" },
  usual: { villager: "villager" },
});
