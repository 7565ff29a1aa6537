import { type Fixture, type Line, type Parser, Structure } from "skriptkit";

/**
 * Set-up and tear-down for the tests of its file. The local variables that set-up leaves are there in the test, and those
 * of the test in its tear-down. If set-up fails, so do its tests. Tear-down runs after a failure too.
 * @example
 * before each test:
 *   set {_prices::*} to 5 and 10
 *
 * after each test:
 *   delete {orders::*}
 *
 * test "prices add up":
 *   assert sum({_prices::*}) is 15
 */
export class StructFixture extends Structure.of("(before|:after) (each test|all:all tests)") {
  declare fixture: Fixture;

  override get loadingPriority(): number {
    return -200;
  }

  override load(parser: Parser, line: Line): void {
    const when = this.hasTag("after") ? "after" : "before";
    this.fixture = { when, around: this.hasTag("all") ? "all" : "each", trigger: parser.trigger(line) };
  }
}
