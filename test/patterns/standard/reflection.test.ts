import extras from "skriptkit/extras";
import { createHarness } from "skriptkit/harness";
import { expect, test } from "vitest";

test("a script can unload, load and reload another, and call its local functions", async () => {
  const { load, output, diagnostics } = createHarness({ addons: [extras] });
  await load(
    'on load:\n\tprint "up"\non unload:\n\tprint "down"\nlocal function two() :: number:\n\treturn 2',
    "/p/lib/a.sk",
  );
  await load(
    `
    using script reflection
    on load:
      set {_a} to script "lib/a"
      print "%{_a}%: %result of function "two" from {_a}%"
      unload {_a}
      print disabled scripts
      load script "a.sk"
      load script "a.sk"
      reload script "a.sk"
      print whether {_a} is valid
      print scripts in folder "lib"
      reload script "b.sk"`,
    "/p/main.sk",
  );
  expect(output).toEqual(["up", "lib/a.sk: 2", "down", "lib/a.sk", "up", "down", "up", "false", "lib/a.sk"]);
  expect(diagnostics).toMatchObject([{ line: 12, message: "no script is named `b.sk`" }]);
});
