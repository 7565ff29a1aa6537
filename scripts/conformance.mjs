// Scores the built command on other projects' scripts, which are not part of this one, and fails below a floor.
//
//   npm run conformance [-- [--verbose] [--quick] [SHARED FOLDER]]
//
// `--quick` leaves out running Skript's Minecraft tests, which starts hundreds of processes.
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { verbose: { type: "boolean" }, quick: { type: "boolean" } },
});
const [shared = "../shared"] = positionals;
const scorer = join(shared, "conformance/score.mjs");
if (!existsSync(scorer)) {
  console.error(`${scorer} is missing. Name the folder that holds conformance/ and catalogs/.`);
  process.exit(2);
}

const CATALOGS = ["skript-2.15.4.json", "server-snapshot-2.15.4"];

/** The mode, the folder, the floor in percent, and a catalog. The slowest come first. */
const SCORES = [
  ...(flags.quick ? [] : [["run", "skript/minecraft", 94]]),
  ["run", "skript/language", 97],
  ["run", "skript-parser", 75],
  ["run", "skbee", 95],
  ...CATALOGS.flatMap((catalog) => [
    ["accept", "skript/minecraft", 98, catalog],
    ["accept", "skript/examples", 100, catalog],
    ["reject", "skript/minecraft", 98, catalog],
    ["reject", "skript/examples", 98, catalog],
  ]),
];

function score([mode, folder, floor, catalog]) {
  const syntax = catalog ? ["--", "--syntax", join(shared, "catalogs", catalog)] : [];
  const addon = folder === "skbee" ? ["--", "--addon", "skbee"] : [];
  const args = [scorer, mode, join(shared, "conformance", folder), "--min", String(floor), ...syntax, ...addon];
  return new Promise((resolve) => {
    execFile(process.execPath, args, { maxBuffer: 1 << 26 }, (error, stdout, stderr) => {
      const lines = stdout.trimEnd().split("\n");
      if (error || flags.verbose) console.log([...lines.slice(0, -1), stderr].join("\n"));
      console.log(`${lines.at(-1)}${catalog ? ` with ${catalog}` : ""} (${error ? "BELOW its " : ""}floor ${floor}%)`);
      if (error) process.exitCode = 1;
      resolve();
    });
  });
}

const queue = SCORES.values();
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    for (const job of queue) await score(job);
  }),
);
