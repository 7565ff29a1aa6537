import type { Json } from "skriptkit";
import { Color, Vector } from "skriptkit/standard";
import type { Point } from "../../model/world/location.js";

// The game keeps plain data, and scripts see the standard addon's values.

export const toVector = ({ x, y, z }: Point): Vector => new Vector(x, y, z);
export const toPoint = ({ x, y, z }: Point): Point => ({ x, y, z });

export const colorToJson = ({ rgb, alpha }: Color): Json => [rgb, alpha];
export const colorFromJson = (json: Json): Color => Color.fromRgb(...(json as [number, number]));
