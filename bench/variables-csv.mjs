// Times the import and the export of a variables.csv of 125,000 to 1,000,000 rows.
// Build first, then: node bench/variables-csv.mjs
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const hex = (text) => Buffer.from(text).toString("hex");
const long = (number) => number.toString(16).padStart(16, "0");
const field = (name, value) => `${name.length.toString(16).padStart(2, "0")}${hex(name)}04${long(value)}`;

/** Four rows a player, of the commonest types in real files. */
function rowsOf(index) {
  const key = `user-${(index * 7919) % 1_000_003}`;
  return [
    [`coins::${key}`, "long", long(index)],
    [`names::${key}`, "string", `80${key.length.toString(16).padStart(2, "0")}${hex(key)}`],
    [`played::${key}`, "timespan", `81${field("millis", index)}`],
    [
      `players::${index + 1}`,
      "offlineplayer",
      `8104${hex("uuid")}8004${hex("UUID")}82${field("leastSigBits", index)}${field("mostSigBits", 1)}`,
    ],
  ].map(([name, type, bytes]) => `${name}, ${type}, ${bytes.toUpperCase()}`);
}

const REPORT_CPU = "data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.cpuUsage())))";

/** Gives the output, and the seconds on the clock and of the processor. */
function timed(folder, ...args) {
  const start = performance.now();
  const command = ["--import", REPORT_CPU, "dist/skript.cjs", "variables", "--data", join(folder, "data"), ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8", maxBuffer: Infinity });
  if (status !== 0) throw new Error(stderr);
  const { user, system } = JSON.parse(stderr);
  return [stdout, `${((performance.now() - start) / 1000).toFixed(1)} / ${((user + system) / 1e6).toFixed(1)}`];
}

const table = [];
for (const count of [125_000, 250_000, 500_000, 1_000_000]) {
  const folder = mkdtempSync(join(tmpdir(), "skript-bench-"));
  const rows = new Set(Array.from({ length: count / 4 }, (_, index) => rowsOf(index)).flat());
  writeFileSync(join(folder, "variables.csv"), [...rows].join("\n"));
  const [, importing] = timed(folder, "--import", join(folder, "variables.csv"));
  const [exported, exporting] = timed(folder, "--format", "skript");
  for (const row of exported.split("\n")) rows.delete(row);
  if (rows.size > 0) throw new Error(`${rows.size} of ${count} rows did not come back`);
  table.push({ rows: count, "import (wall / CPU s)": importing, "export (wall / CPU s)": exporting });
  rmSync(folder, { recursive: true });
}
console.table(table);
