import type { Context, Expression, Types } from "skriptkit";
import type { Location } from "skriptkit/minecraft";

/** The places that `%directions% %locations%` stands for. */
export function placesIn(
  context: Context,
  ways: Expression<Types["direction"]>,
  starts: Expression<Location>,
): Location[] {
  return ways.getArray(context).flatMap((way) => starts.getArray(context).map((start) => way.from(start)));
}
