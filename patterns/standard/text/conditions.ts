import { Condition, type Context, type Expression, PropertyCondition, type Verdict } from "skriptkit";
import { isAlphanumeric } from "./characters.js";
import { checkRegexes, scriptRegex } from "./regex/in-scripts.js";

/** Tests each text against all of an "and" list, or any of an "or" list. With nothing to test against, it never holds. */
function checkAgainst(
  context: Context,
  [texts, others]: readonly [Expression<string>, Expression<string>],
  test: (text: string, other: string) => boolean,
  isNegated: boolean,
): boolean {
  const values = others.getAll(context);
  const quantifier = others.isAnd ? "every" : "some";
  const passes = (text: string): boolean => values[quantifier]((other) => test(text, other));
  return values.length > 0 && texts.check(context, passes, isNegated);
}

/**
 * Whether texts start or end with another. Letter case counts here.
 * @example
 * if "!help" starts with "!" or "/":
 *   set {_is-command} to true
 */
export class CondStartsEndsWith extends Condition.of([
  "%strings% (start|:end)[s] with %strings%",
  "%strings% (doesn't|does not|do not|don't) (start|:end) with %strings%",
]) {
  check(context: Context): boolean {
    const method = this.hasTag("end") ? "endsWith" : "startsWith";
    return checkAgainst(context, this.slots, (text, affix) => text[method](affix), this.patternIndex === 1);
  }
}

/**
 * Whether all of a text fits a regular expression or, with `partially`, whether some part of it does.
 * @example
 * if "A113" matches "[A-Z]\d+":
 *   set {_is-room} to true
 */
export class CondMatches extends Condition.of([
  "%strings% [:partially] match[es] %strings%",
  "%strings% do[es](n't| not) [:partially] match %strings%",
]) {
  override init(): Verdict {
    return checkRegexes(this.slots[1]);
  }

  check(context: Context): boolean {
    const matches = (text: string, source: string): boolean => {
      const regex = scriptRegex(source, this.slots[1], context);
      return (
        regex !== undefined &&
        (this.hasTag("partially") ? regex.isFoundIn(text, context) : regex.matches(text, context))
      );
    };
    const [texts, sources] = this.slots.map((slot) => slot.getAll(context));
    if (texts.length === 0 || sources.length === 0) return false;
    const [overTexts, overSources] = this.slots.map(({ isAnd }) => (isAnd ? "every" : "some"));
    const holds = texts[overTexts]((text) => sources[overSources]((source) => matches(text, source)));
    return holds !== (this.patternIndex === 1);
  }
}

/**
 * Whether texts have nothing but letters and digits, of any alphabet.
 * @example
 * if "Team7" is alphanumeric:
 *   set {_is-valid} to true
 */
export class CondAlphanumeric extends PropertyCondition.of("%strings% are alphanumeric") {
  protected test(text: string): boolean {
    return isAlphanumeric(text);
  }
}
