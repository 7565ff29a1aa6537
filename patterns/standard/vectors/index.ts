import type { Addon } from "skriptkit";
import { componentProperties, ExprComponent, ExprYawPitch } from "./components.js";
import { axisAngleFunction, quaternionComparator, quaternionFunction, quaternionType } from "./quaternion.js";
import { uniformVectorFunction, vectorComparator, vectorFunction, vectorOperations, vectorType } from "./vector.js";

export const vectors: Partial<Addon> = {
  types: [vectorType, quaternionType],
  comparators: [vectorComparator, quaternionComparator],
  operations: vectorOperations,
  properties: componentProperties,
  functions: [vectorFunction, uniformVectorFunction, quaternionFunction, axisAngleFunction],
  syntax: [ExprComponent, ExprYawPitch],
};
