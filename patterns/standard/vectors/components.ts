import { type ChangeMode, defineProperty, type PropertyDefinition, SharedProperty, type Type } from "skriptkit";
import { Vector } from "./vector.js";

export const NUMBER_CHANGES = { set: "number", add: "number", remove: "number" } as const;

/** What a number becomes when it is set, added to, taken from or reset. */
export function changedNumber(current: number, delta: readonly unknown[], mode: ChangeMode): number {
  const amount = (delta[0] as number | undefined) ?? 0;
  return mode === "add" ? current + amount : mode === "remove" ? current - amount : amount;
}

/**
 * One component of a vector or a quaternion, or one coordinate of a location. It can be changed where the whole can be set.
 * Addons give it to their types as the properties `x`, `y`, `z` and `w`.
 * @example
 * set {_v} to vector(1, 2, 3)
 * add 10 to y of {_v}
 * set {_east} to {_v}'s x component
 */
export class ExprComponent extends SharedProperty.of(
  "number",
  "(:x|:y|:z|:w)[( |-)(component[s]|coord[inate][s]|pos[ition[s]]|loc[ation][s])] of %objects%",
) {
  protected readonly property = this.tags[0];

  /** The changed value must be put back, so that of a calculation or of an entity cannot be changed. */
  override acceptChange(mode: ChangeMode): string | undefined {
    const accepted = this.holders.source.acceptChange("set");
    const takes = (type: Type): boolean => this.definitions.some(({ of }) => this.types.get(of).extends(type));
    return accepted && this.types.allNamed(accepted).types.some(takes) ? super.acceptChange(mode) : undefined;
  }
}

/**
 * Which way a vector or a location points, in degrees. A yaw of 0 is along z, and it grows clockwise as seen from above.
 * A pitch of -90 is straight up, and 90 straight down. Addons give them to their types as the properties `yaw` and `pitch`.
 * @example
 * set {_v} to vector(0, 0, 1)
 * add 90 to yaw of {_v}
 */
export class ExprYawPitch extends SharedProperty.of("number", "(:yaw|:pitch) of %objects%") {
  protected readonly property = this.tags[0];
}

function component<Axis extends string>(of: string, property: Axis): PropertyDefinition<Record<Axis, number>> {
  return {
    property,
    of,
    returns: "number",
    get: (holder) => holder[property],
    changes: NUMBER_CHANGES,
    change(holder, delta, mode) {
      holder[property] = changedNumber(holder[property], delta, mode);
    },
  };
}

function direction(property: "yaw" | "pitch"): PropertyDefinition {
  return defineProperty({
    property,
    of: "vector",
    returns: "number",
    get: (vector) => vector[property],
    changes: { ...NUMBER_CHANGES, reset: "number" },
    change(vector, delta, mode) {
      const view = { yaw: vector.yaw, pitch: vector.pitch };
      view[property] = changedNumber(view[property], delta, mode);
      if (Number.isFinite(view[property])) vector.set(Vector.facing(view.yaw, view.pitch).times(vector.length));
    },
  });
}

export const componentProperties: readonly PropertyDefinition[] = [
  ...["x", "y", "z"].map((axis) => component("vector", axis)),
  ...["w", "x", "y", "z"].map((axis) => component("quaternion", axis)),
  direction("yaw"),
  direction("pitch"),
];
