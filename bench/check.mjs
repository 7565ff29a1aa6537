// Times `skript check` against a catalog, as whole processes. Build first, then:
//
//   node bench/check.mjs [--syntax CATALOG] [--lines 100000] [--runs 5]
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { serverScript } from "./server-lines.mjs";
import { COMMAND, folder, median, printHeader, printRow } from "./support.mjs";

const { values: flags } = parseArgs({
  options: {
    syntax: { type: "string", default: "../shared/catalogs/server-snapshot-2.15.4" },
    lines: { type: "string", default: "100000" },
    runs: { type: "string", default: "5" },
  },
});

/** The median seconds, and the number of errors. */
function measure(script) {
  const file = join(folder, "script.sk");
  writeFileSync(file, script);
  let errors;
  const times = Array.from({ length: Number(flags.runs) }, () => {
    const args = [COMMAND, "check", file, "--syntax", flags.syntax, "--format", "json"];
    const start = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 1 << 28 });
    const seconds = (performance.now() - start) / 1000;
    if (!stdout) throw new Error(stderr);
    errors = JSON.parse(stdout).diagnostics.filter(({ severity }) => severity === "error").length;
    return seconds;
  });
  return { seconds: median(times), errors };
}

const lines = Number(flags.lines);
const start = measure('on join:\n\tsend "hello"\n');
printHeader(["Script", "Errors", "Time", "Lines a second, after the start", "Cost of a failing line"]);
printRow(["two lines", start.errors, `${start.seconds.toFixed(2)} s`, "", ""]);
let perValidLine;
for (const [name, statement] of Object.entries({
  valid: "statement",
  misspelt: "misspelt",
  "other addons'": "foreign",
})) {
  const { seconds, errors } = measure(serverScript(lines, statement));
  const spent = seconds - start.seconds;
  perValidLine ??= spent / lines;
  const cost = errors > 0 ? `${((spent / perValidLine - (lines - errors)) / errors).toFixed(1)} valid ones` : "";
  printRow([`${lines} lines, ${name}`, errors, `${seconds.toFixed(2)} s`, Math.round(lines / spent), cost]);
}
