import { type Color, Quaternion, Vector } from "skriptkit/standard";
import type { Constant } from "../data/constant-set.js";
import { billboards, itemTransforms, textAlignments } from "../data/constants.js";
import { BlockData } from "../values/block-data.js";
import type { Entity } from "../world/entity.js";
import { type ByTag, flag, optional, Trait } from "../world/holder.js";

export const seesThrough = flag<Entity>("see through");
export const hasTextShadow = flag<Entity>("text shadow");
export const shadowStrength = new Trait<number, Entity>("shadow strength", 1);
export const shadowRadius = new Trait<number, Entity>("shadow radius", 0);
export const viewRange = new Trait<number, Entity>("view range", 1);
export const teleportDuration = new Trait<number, Entity>("teleport duration", 0);
export const billboard = new Trait<Constant, Entity>("billboard", () => billboards.get("fixed"));
export const glowColor = optional<Color, Entity>("glow color");
export const itemTransform = new Trait<Constant, Entity>("item transform", () => itemTransforms.get("none"));
export const displayText = new Trait<string, Entity>("text", "");
export const textAlignment = new Trait<Constant, Entity>("alignment", () => textAlignments.get("center"));
export const lineWidth = new Trait<number, Entity>("line width", 200);
export const textOpacity = new Trait<number, Entity>("opacity", 255);
export const isResponsive = flag<Entity>("responsive");
export const textBackground = optional<Color, Entity>("background");
export const shownBlock = new Trait<BlockData, Entity>(
  "block",
  (entity) => new BlockData(entity.is("falling_block") ? "stone" : "air"),
);

export const rotations: ByTag<Quaternion, Entity> = {
  left: new Trait("left rotation", new Quaternion(1, 0, 0, 0)),
  right: new Trait("right rotation", new Quaternion(1, 0, 0, 0)),
};
export const transforms: ByTag<Vector, Entity> = {
  scale: new Trait("scale", new Vector(1, 1, 1)),
  translation: new Trait("translation", new Vector(0, 0, 0)),
};
export const displaySize: ByTag<number, Entity> = {
  height: new Trait("height", 0),
  width: new Trait("width", 0),
};
export const interactionSize: ByTag<number, Entity> = {
  height: new Trait("height", 1),
  width: new Trait("width", 1),
};
export const interpolation: ByTag<number, Entity> = {
  delay: new Trait("interpolation delay", 0),
  duration: new Trait("interpolation duration", 0),
};
export const brightness: ByTag<number | undefined, Entity> = {
  block: optional("block light"),
  sky: optional("sky light"),
};
