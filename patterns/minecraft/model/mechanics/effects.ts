import type { ChangeMode } from "skriptkit";
import { potionActions, potionCauses } from "../data/constants.js";
import { potionEffectEvent } from "../events/entities.js";
import { appliedEffects } from "../traits/entities.js";
import { PotionEffect } from "../values/potion-effect.js";
import { type Entity, health } from "../world/entity.js";

function store(entity: Entity, effect: PotionEffect): void {
  appliedEffects.put(entity, effect.type.id, {
    effect: effect.copy(),
    end: entity.server.now() + effect.settings.milliseconds,
  });
}

/** 0 if the entity lacks the effect. */
export function tierOf(entity: Entity, id: string): number {
  const own = appliedEffects.at(entity, id);
  return own && own.end > entity.server.now() ? own.effect.settings.tier : 0;
}

/** The effects that have not run out, with the time that each has left. Changes to them reach the entity. */
export function effectsOf(entity: Entity): PotionEffect[] {
  const now = entity.server.now();
  const running = [...appliedEffects.get(entity).values()].filter(({ end }) => end > now);
  return running.map(({ effect, end }) => {
    const view = effect.copy().update({ ...effect.settings, milliseconds: end - now });
    view.onChange = (changed) => store(entity, changed);
    return view;
  });
}

/** As in the game, an effect does not replace a stronger one, or an equal one that lasts longer. */
export function applyEffect(entity: Entity, effect: PotionEffect, cause = "plugin"): void {
  if (!entity.is("living")) return;
  const { tier, milliseconds } = effect.settings;
  if (effect.type.id.startsWith("instant_")) {
    const heals = (effect.type.id === "instant_health") !== entity.is("undead");
    entity.server.setHealth(entity, health.get(entity) + (heals ? 1 : -1.5) * 2 ** tier);
    return;
  }
  const old = effectsOf(entity).find(({ type }) => type === effect.type)?.settings;
  const isBetter = !old || old.tier < tier || (old.tier === tier && old.milliseconds <= milliseconds);
  if (isBetter && allows(entity, effect, old ? "changed" : "added", cause)) store(entity, effect);
}

const allows = (entity: Entity, effect: PotionEffect, action: string, cause: string): boolean =>
  entity.server.allows(potionEffectEvent, {
    entity,
    effect,
    before: effectsOf(entity).find(({ type }) => type === effect.type),
    action: potionActions.get(action),
    cause: potionCauses.get(cause),
  });

export function changeEffects(entity: Entity, delta: readonly unknown[], mode: ChangeMode, cause = "plugin"): void {
  const given = delta.filter((value) => value instanceof PotionEffect);
  const isRemoving = mode === "remove" || mode === "remove all";
  for (const own of mode === "add" ? [] : effectsOf(entity)) {
    if (isRemoving && !given.some((effect) => own.matches(effect))) continue;
    if (allows(entity, own, isRemoving ? "removed" : "cleared", cause))
      appliedEffects.put(entity, own.type.id, undefined);
  }
  if (!isRemoving) for (const effect of given) applyEffect(entity, effect);
}
