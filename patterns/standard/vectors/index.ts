import type { Addon } from "skriptkit";
import { componentProperties, ExprComponent, ExprYawPitch } from "./components.js";
import {
  ExprVectorCylindrical,
  ExprVectorFromXYZ,
  ExprVectorFromYawAndPitch,
  ExprVectorRandom,
  ExprVectorSpherical,
} from "./creation.js";
import {
  CondIsVectorNormalized,
  ExprVectorAngleBetween,
  ExprVectorCrossProduct,
  ExprVectorDotProduct,
  ExprVectorLength,
  ExprVectorMidpoint,
  ExprVectorNormalize,
  ExprVectorProjection,
  ExprVectorSquaredLength,
} from "./geometry.js";
import { axisAngleFunction, quaternionComparator, quaternionFunction, quaternionType } from "./quaternion.js";
import { EffRotate, ExprQuaternionAxisAngle, ExprRotate } from "./rotation.js";
import { uniformVectorFunction, vectorComparator, vectorFunction, vectorOperations, vectorType } from "./vector.js";

export const vectors: Partial<Addon> = {
  types: [vectorType, quaternionType],
  comparators: [vectorComparator, quaternionComparator],
  operations: vectorOperations,
  properties: componentProperties,
  functions: [vectorFunction, uniformVectorFunction, quaternionFunction, axisAngleFunction],
  syntax: [
    ExprVectorRandom,
    ExprVectorSpherical,
    ExprVectorCylindrical,
    ExprVectorNormalize,
    ExprVectorMidpoint,
    ExprVectorAngleBetween,
    ExprVectorDotProduct,
    ExprVectorProjection,
    ExprVectorCrossProduct,
    ExprVectorFromYawAndPitch,
    ExprVectorFromXYZ,
    ExprRotate,
    ExprYawPitch,
    ExprVectorSquaredLength,
    ExprComponent,
    ExprQuaternionAxisAngle,
    ExprVectorLength,
    CondIsVectorNormalized,
    EffRotate,
  ],
};
