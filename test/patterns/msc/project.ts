import { createHarness } from "skriptkit/harness";
import { serverOf } from "skriptkit/minecraft";
import msc from "skriptkit/msc";

/** Loads files as one project, and runs `main.msc` up to its first wait. A lone text is `main.msc`. */
export async function open(files, options = {}) {
  const harness = createHarness({ addons: [msc], ...options });
  const { skript, clock, diagnostics } = harness;
  const load = async (given) => {
    const sources = Object.entries(typeof given === "string" ? { "main.msc": given } : given);
    diagnostics.push(...(await skript.load(sources.map(([name, text]) => ({ name, text })))).diagnostics);
    clock.advance(0);
  };
  const server = serverOf(skript);
  const player = server.player({ name: "Steve" });
  await load(files);
  return { ...harness, load, server, player, actor: { server, player } };
}

/** What the player is told within a minute, and then each diagnostic as `file:line:column code`. */
export async function run(files, project = undefined) {
  const { load, clock, output, diagnostics } = project ?? (await open({}));
  await load(files);
  clock.advance(60_000);
  return [
    ...output.splice(0),
    ...diagnostics.splice(0).map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`),
  ];
}

export const namespace = (name, ...members) => ({
  [`${name}.nms`]: [`@namespace ${name}`, ...members, "@endnamespace"].join("\n"),
});
