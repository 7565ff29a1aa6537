import { type Line, type Parser, Structure, type Test } from "skriptkit";

/**
 * A test, which only `skript test` runs. The tests of a file run in order and share its global variables. With `when`,
 * the test is skipped, and its lines are not read, unless the condition holds as the script is loaded.
 * @example
 * test "addition":
 *   assert 1 + 1 is 2
 */
export class StructTest extends Structure.of(['[on] test [named:<"(.*)">] [when:when <.+>]']) {
  declare test: Test;

  override get loadingPriority(): number {
    return -200;
  }

  override load(parser: Parser, line: Line): void {
    const name = this.hasTag("named") ? this.regexes[0].groups[1].replace(/(["%#])\1/g, "$1") : `line ${line.number}`;
    const words = this.hasTag("when") ? this.regexes.at(-1) : undefined;
    this.test = { name, trigger: undefined };
    if (words && !parser.holds(parser.condition(words))) return;
    this.test = { name, trigger: parser.trigger(line) };
  }
}
