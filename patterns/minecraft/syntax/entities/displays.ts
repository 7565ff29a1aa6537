import { type ChangeMode, Condition, type Context, PropertyExpression } from "skriptkit";
import { Quaternion, type Vector } from "skriptkit/standard";
import { unpackText } from "../../model/text/packing.js";
import * as displayTraits from "../../model/traits/displays.js";
import {
  brightness,
  displaySize,
  interactionSize,
  interpolation,
  rotations,
  transforms,
} from "../../model/traits/displays.js";
import type { Entity } from "../../model/world/entity.js";
import type { Trait } from "../../model/world/holder.js";
import { type Editor, MAX_INTEGER, numberEditor } from "../builders/editors.js";
import { type Field, ofSpecies } from "../builders/fields.js";
import {
  durationProperty,
  editable,
  flagCondition,
  flagEffect,
  HAS,
  numberProperty,
  share,
  valueProperty,
} from "../builders/properties.js";
import { textEditor } from "../builders/texts.js";

/** A mutable value that is handed out as a copy, and that takes no part that is not finite. */
function finite<T extends Vector | Quaternion>(trait: Trait<T, Entity>, copy: (value: T) => T): Field<Entity, T> {
  return {
    get: (display) => copy(trait.get(display)),
    set: (display, value) => Object.values(value ?? {}).every(Number.isFinite) && trait.set(display, value),
  };
}

const rotation = (side: string): Field<Entity, Quaternion> =>
  finite(rotations[side], ({ w, x, y, z }) => new Quaternion(w, x, y, z));
const transform = (name: string): Field<Entity, Vector> => finite(transforms[name], (vector) => vector.copy());
const ofText = <T>(field: Field<Entity, T>): Field<Entity, T> => ofSpecies("text_display", field);
const seesThrough = ofText(displayTraits.seesThrough);
const hasShadow = ofText(displayTraits.hasTextShadow);

/**
 * How a display is turned before or after it is scaled.
 * @example
 * set the left rotation of {_display} to axisAngle(45, vector(0, 1, 0))
 */
export class ExprDisplayTransformationRotation extends valueProperty(
  "quaternion",
  "(:left|:right) [transformation] rotation [of %displays%]",
  ({ tags }) => rotation(tags[0]),
) {}

/**
 * How a display is stretched, or moved from its place.
 * @example
 * set the display scale of {_display} to vector(2, 2, 2)
 */
export class ExprDisplayTransformationScaleTranslation extends valueProperty(
  "vector",
  "(display|[display] transformation) (:scale|:translation) [of %displays%]",
  ({ tags }) => transform(tags[0]),
) {}

/**
 * The size of the box outside of which a display is not drawn. At 0 it always is.
 * @example
 * set the display width of {_display} to 3
 */
export class ExprDisplayHeightWidth extends numberProperty(
  "display (:height|:width) [of %displays%]",
  ({ tags }) => displaySize[tags[0]],
) {}

/**
 * How wide or how dark a display's shadow is.
 * @example
 * set the shadow radius of {_display} to 0.5
 */
export class ExprDisplayShadow extends numberProperty("shadow (radius|:strength) [of %displays%]", (element) =>
  element.hasTag("strength") ? displayTraits.shadowStrength : displayTraits.shadowRadius,
) {}

/**
 * From how far a display is seen, in steps of 64 blocks.
 * @example
 * set the view range of {_display} to 2
 */
export class ExprDisplayViewRange extends numberProperty(
  "[display] view (range|radius) [of %displays%]",
  displayTraits.viewRange,
) {}

/**
 * How long a display takes to glide to a new place.
 * @example
 * set the teleport duration of {_display} to 5 ticks
 */
export class ExprDisplayTeleportDuration extends durationProperty(
  "teleport[ation] duration[s] [of %displays%]",
  displayTraits.teleportDuration,
  { max: 59 * 50 },
) {}

/**
 * How long a display waits before it changes shape, or takes to do so.
 * @example
 * set the interpolation duration of {_display} to 1 second
 */
export class ExprDisplayInterpolation extends durationProperty(
  "interpolation (:delay|:duration)[s] [of %displays%]",
  ({ tags }) => interpolation[tags[0]],
) {}

/**
 * Around which axes a display turns towards the viewer.
 * @example
 * set the billboard of {_display} to center
 */
export class ExprDisplayBillboard extends valueProperty(
  "billboard",
  "bill[ |-]board[ing] [setting] [of %displays%]",
  displayTraits.billboard,
) {}

/**
 * The colour of a glowing display's outline.
 * @example
 * set the glow color override of {_display} to red
 */
export class ExprDisplayGlowOverride extends valueProperty(
  "color",
  "glow[ing] colo[u]r[s] override[s] [of %displays%]",
  displayTraits.glowColor,
) {}

/**
 * In which of its poses an item display shows its item.
 * @example
 * set the item transform of {_display} to gui
 */
export class ExprItemDisplayTransform extends valueProperty(
  "itemdisplaytransform",
  "item [display] transform [of %displays%]",
  ofSpecies("item_display", displayTraits.itemTransform),
) {}

/**
 * What a text display says. Several texts become several lines.
 * @example
 * set the text of {_hologram} to "Top players" and "1. Alex"
 */
export class ExprTextOf extends editable(
  "textcomponent",
  "text[s] of %displays%",
  ofText(displayTraits.displayText),
  textEditor("textcomponents"),
  unpackText,
) {}

/**
 * How the lines of a text display are lined up.
 * @example
 * set the text alignment of {_hologram} to left aligned
 */
export class ExprTextDisplayAlignment extends valueProperty(
  "textalignment",
  "text alignment[s] [of %displays%]",
  ofText(displayTraits.textAlignment),
) {}

/**
 * After how many pixels a text display starts a new line.
 * @example
 * set the line width of {_hologram} to 300
 */
export class ExprTextDisplayLineWidth extends numberProperty(
  "line width [of %displays%]",
  ofText(displayTraits.lineWidth),
  {
    isWhole: true,
    max: MAX_INTEGER,
    takesInfinity: true,
  },
) {}

const byteEditor = numberEditor({ isWhole: true, max: 255, takesInfinity: true });

/** The game keeps a signed byte, so what is set below 0 wraps round. A sum does not. */
const opacityEditor: Editor<number> = {
  accepts: byteEditor.accepts,
  apply(old, delta, mode, context) {
    const given = Math.trunc(Number(delta[0])) || 0;
    return byteEditor.apply(old, [mode === "set" && given < 0 ? Math.max(-128, given) + 256 : given], mode, context);
  },
};

/**
 * How opaque the text of a text display is, from 0 to 255. Setting it from -128 to -1 gives 128 to 255.
 * @example
 * set the text opacity of {_hologram} to 128
 */
export class ExprTextDisplayOpacity extends editable(
  "integer",
  "[display] [text] opacity [of %displays%]",
  ofText(displayTraits.textOpacity),
  opacityEditor,
) {}

/**
 * Lets text displays be seen through walls, or not.
 * @example
 * make {_hologram} visible through walls
 */
export class EffTextDisplaySeeThroughBlocks extends flagEffect(
  [
    "make %displays% visible through (blocks|walls)",
    "force %displays% to be visible through (blocks|walls)",
    "not:(prevent|block) %displays% from being (visible|seen) through (blocks|walls)",
  ],
  seesThrough,
) {}

/**
 * Whether text displays are seen through walls.
 * @example
 * {_hologram} is visible through walls
 */
export class CondTextDisplaySeeThroughBlocks extends flagCondition(
  "%displays% are visible through (blocks|walls)",
  seesThrough,
) {}

/**
 * Gives the letters of text displays a shadow, or takes it away.
 * @example
 * add text shadow to {_hologram}
 */
export class EffTextDisplayDropShadow extends flagEffect(
  "((apply|add) (drop|text) shadow to|not:((remove|clear) (drop|text) shadow from)) [[the] text of] %displays%['[s] text]",
  hasShadow,
) {}

/**
 * Whether the letters of text displays have a shadow.
 * @example
 * {_hologram} has a text shadow
 */
export class CondTextDisplayHasDropShadow extends Condition.of([
  `[[the] text of] %displays% ${HAS} [a] (drop|text) shadow`,
  `%displays%'[s] text ${HAS} [a] (drop|text) shadow`,
]) {
  check(context: Context): boolean {
    return this.slots[0].check(context, (display) => hasShadow.get(display) === true, this.hasTag("not"));
  }
}

const isResponsive = ofSpecies("interaction", displayTraits.isResponsive);

/**
 * How large the box of an interaction entity is.
 * @example
 * set the interaction width of {_button} to 2
 */
export class ExprInteractionDimensions extends numberProperty(
  "interaction (:height|:width)[s] [of %entities%]",
  ({ tags }) => ofSpecies("interaction", interactionSize[tags[0]]),
  { takesInfinity: true },
) {}

/**
 * Has a click on an interaction entity swing the player's arm, or not.
 * @example
 * make {_button} responsive
 */
export class EffMakeResponsive extends flagEffect("make %entities% [not:(not |un)]responsive", isResponsive) {}

/**
 * Whether a click on an interaction entity swings the player's arm.
 * @example
 * {_button} is responsive
 */
export class CondIsResponsive extends flagCondition("%entities% are (responsive|not:unresponsive)", isResponsive) {}

export const displayProperties = [
  share("rotation", "display", "quaternion", rotation("left")),
  share("scale", "display", "vector", transform("scale")),
];

const lightEditor = numberEditor({ isWhole: true, max: 15, takesInfinity: true });

/**
 * The light in which a display is drawn, from 0 to 15, if not that of its place. Without `block` or `sky` it is both,
 * in that order. A display has both or neither, so the first that is set gives the other its level too.
 * @example
 * set the block light override of {_display} to 15
 */
export class ExprDisplayBrightness extends PropertyExpression.of(
  "integer",
  "[:block|:sky] (light [level]|brightness) override[s] of %displays%",
) {
  private readonly lights = (this.tags.length > 0 ? this.tags : ["block", "sky"]).map((name) => brightness[name]);

  protected read(display: Entity): number[] {
    return this.lights.flatMap((light) => light.get(display) ?? []);
  }

  override get isSingle(): boolean {
    return this.lights.length === 1 && this.holders.isSingle;
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return lightEditor.accepts(mode);
  }

  override change(context: Context, delta: readonly unknown[], mode: ChangeMode): void {
    this.changeHolders(context, (display) => {
      const old = this.lights[0].get(display);
      const level = lightEditor.apply(old, delta, mode, context);
      const isWhole = old === undefined || level === undefined;
      for (const light of isWhole ? Object.values(brightness) : this.lights) light.set(display, level);
    });
  }
}
