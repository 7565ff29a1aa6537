import extras from "skriptkit/extras";
import { createHarness } from "skriptkit/harness";
import placeholders, { placeholdersOf } from "skriptkit/placeholders";
import { expect, test } from "vitest";

test("scripts read a host's placeholders, until it takes them back", async () => {
  const { skript, run, output } = createHarness({ addons: [extras, placeholders] });
  const remove = placeholdersOf(skript).register("prefixed", "host", ({ identifier }) => identifier?.toUpperCase());
  await run('print placeholders in "[%%host_up_time%%]"');
  remove();
  await run('print placeholders in "[%%host_up_time%%]"');
  expect(output).toEqual(["[UP_TIME]", "[%host_up_time%]"]);
  expect(() => placeholdersOf(skript).register("prefixed", "a_b", () => "")).toThrow("a prefix is one word");
});

test("a host reads a script's placeholders, as of its last load", async () => {
  const { skript, load } = createHarness({ addons: [placeholders] });
  const read = () => placeholdersOf(skript).expand("v{version}");
  await load('mvdw placeholder named "version":\n\tset the result to 1');
  expect(read()).toBe("v1");
  await load('mvdw placeholder named "version":\n\tset the result to 2');
  expect(read()).toBe("v2");
  skript.unload();
  expect(read()).toBe("v{version}");
});
