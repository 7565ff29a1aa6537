import type { ChangeMode } from "skriptkit";
import { potionActions, potionCauses } from "../data/constants.js";
import { potionEffectEvent } from "../events/entities.js";
import { type AppliedEffect, appliedEffects } from "../traits/entities.js";
import { PotionEffect } from "../values/potion-effect.js";
import { type Entity, health } from "../world/entity.js";

/** Of an entity's effects of one type, the strongest is active and the others are hidden. */
export type Layer = "active" | "hidden" | "both";

const isIn = (layer: Layer, depth: number): boolean => layer === "both" || (layer === "active") === (depth === 0);

const stackOf = (entity: Entity, id: string): AppliedEffect[] =>
  appliedEffects.at(entity, id)?.filter(({ end }) => end > entity.server.now()) ?? [];

const applied = (entity: Entity, effect: PotionEffect): AppliedEffect => ({
  effect: effect.copy(),
  end: entity.server.now() + effect.settings.milliseconds,
});

/** As in the game, an effect is kept only if it outlasts all that are as strong. The first of equals wins. */
function store(entity: Entity, id: string, stack: readonly AppliedEffect[]): void {
  const sorted = stack.toSorted((a, b) => b.effect.settings.tier - a.effect.settings.tier || b.end - a.end || 0);
  const kept = sorted.filter(({ end }, depth) => sorted.slice(0, depth).every((above) => above.end < end));
  appliedEffects.put(entity, id, kept.length > 0 ? kept : undefined);
}

/** The effect with the time that it has left. Changes to it reach the entity. */
function viewOf(entity: Entity, own: AppliedEffect): PotionEffect {
  const view = own.effect.copy().update({ ...own.effect.settings, milliseconds: own.end - entity.server.now() });
  let current = own;
  view.onChange = ({ type: { id } }) => {
    const others = stackOf(entity, id).filter((other) => other !== current);
    current = applied(entity, view);
    store(entity, id, [current, ...others]);
  };
  return view;
}

/** 0 if the entity lacks the effect. */
export const tierOf = (entity: Entity, id: string): number => stackOf(entity, id)[0]?.effect.settings.tier ?? 0;

/** The effects that have not run out. */
export const effectsOf = (entity: Entity, layer: Layer = "active"): PotionEffect[] =>
  [...appliedEffects.get(entity).keys()].flatMap((id) =>
    stackOf(entity, id).flatMap((own, depth) => (isIn(layer, depth) ? viewOf(entity, own) : [])),
  );

export function applyEffect(entity: Entity, effect: PotionEffect, cause = "plugin"): void {
  if (!entity.is("living")) return;
  const { id } = effect.type;
  if (id.startsWith("instant_")) {
    const heals = (id === "instant_health") !== entity.is("undead");
    entity.server.setHealth(entity, health.get(entity) + (heals ? 1 : -1.5) * 2 ** effect.settings.tier);
  } else if (allows(entity, effect, stackOf(entity, id).length > 0 ? "changed" : "added", cause)) {
    store(entity, id, [applied(entity, effect), ...stackOf(entity, id)]);
  }
}

const allows = (entity: Entity, effect: PotionEffect, action: string, cause: string): boolean =>
  entity.server.allows(potionEffectEvent, {
    entity,
    effect,
    before: effectsOf(entity).find(({ type }) => type === effect.type),
    action: potionActions.get(action),
    cause: potionCauses.get(cause),
  });

/** Takes away the effects that match any of `unwanted`, or all. Only the loss of an active one fires the event. */
export function removeEffects(
  entity: Entity,
  unwanted: readonly PotionEffect[] | undefined,
  layer: Layer = "both",
  cause = "plugin",
): void {
  for (const id of appliedEffects.get(entity).keys()) {
    const stack = stackOf(entity, id);
    const views = stack.map((own) => viewOf(entity, own));
    const goes = views.map((view, depth) => isIn(layer, depth) && (unwanted?.some((it) => view.matches(it)) ?? true));
    if (goes[0] && !allows(entity, views[0], unwanted ? "removed" : "cleared", cause)) continue;
    store(
      entity,
      id,
      stackOf(entity, id).filter((own) => !goes[stack.indexOf(own)]),
    );
  }
}

export function changeEffects(entity: Entity, delta: readonly unknown[], mode: ChangeMode, cause = "plugin"): void {
  const given = delta.filter((value) => value instanceof PotionEffect);
  const isRemoving = mode === "remove" || mode === "remove all";
  if (mode !== "add") removeEffects(entity, isRemoving ? given : undefined, "both", cause);
  if (!isRemoving) for (const effect of given) applyEffect(entity, effect);
}
