import { event, notice } from "./schema.js";

/** The parent of all events that are about a boat, a minecart or the like. */
export const vehicleEvent = notice("vehicle", {
  fields: { vehicle: "vehicle" },
  values: {
    vehicle: "vehicle",
    location: (it) => it.vehicle.location,
    world: (it) => it.vehicle.location.world,
  },
});
export const vehicleCreateEvent = event("vehicle create", { parents: [vehicleEvent] });
export const vehicleAttackEvent = notice("vehicle damage or destroy", {
  parents: [vehicleEvent],
  fields: { attacker: "entity?" },
  values: { entity: "attacker" },
});
export const vehicleDamageEvent = event("vehicle damage", {
  parents: [vehicleAttackEvent],
  changeable: { hearts: "number" },
  usual: { hearts: 1 },
});
export const vehicleDestroyEvent = event("vehicle destroy", { parents: [vehicleAttackEvent] });
export const vehicleMoveEvent = notice("vehicle move", {
  parents: [vehicleEvent],
  fields: { from: "location", to: "location" },
  values: { location: "to", "past location": "from", entity: (it) => it.vehicle.passengers[0] },
});
export const vehicleBlockCollisionEvent = notice("vehicle block collision", {
  parents: [vehicleEvent],
  fields: { block: "block" },
  values: { block: "block" },
  usual: { block: "stone" },
});
export const vehicleEntityCollisionEvent = event("vehicle entity collision", {
  parents: [vehicleEvent],
  fields: { entity: "entity" },
  values: { entity: "entity" },
});
