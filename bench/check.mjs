// Times `skript check` against a catalog, as whole processes. Build first, then:
//
//   node bench/check.mjs [--syntax CATALOG]… [--lines 100000] [--runs 5] [--servers FOLDER] [--command FILE]
//
// With --servers, each NAME/plugins/Skript/scripts in that folder is checked in the place of the generated scripts, and
// then all are together.
// --command names the dist/skript.cjs of another build, to compare with.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { serverScript } from "./server-lines.mjs";
import { COMMAND, folder, median, printHeader, printRow } from "./support.mjs";

const { values: flags } = parseArgs({
  options: {
    syntax: { type: "string", multiple: true, default: ["../shared/catalogs/server-snapshot-2.15.4"] },
    servers: { type: "string" },
    command: { type: "string", default: COMMAND },
    lines: { type: "string", default: "100000" },
    runs: { type: "string", default: "5" },
  },
});

/** The median seconds, and the number of errors. */
function measure(...paths) {
  let errors;
  const times = Array.from({ length: Number(flags.runs) }, () => {
    const args = [
      flags.command,
      "check",
      ...paths,
      ...flags.syntax.map((catalog) => `--syntax=${catalog}`),
      "--format",
      "json",
    ];
    const start = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 1 << 28 });
    const seconds = (performance.now() - start) / 1000;
    if (!stdout) throw new Error(stderr);
    errors = JSON.parse(stdout).diagnostics.filter(({ severity }) => severity === "error").length;
    return seconds;
  });
  return { seconds: median(times), errors };
}

function measureScript(script) {
  const file = join(folder, "script.sk");
  writeFileSync(file, script);
  return measure(file);
}

/** The lines of the scripts that are not disabled by a hyphen, blank ones and comments too. */
function linesIn(scripts) {
  const paths = readdirSync(scripts, { recursive: true }).filter(
    (path) => path.endsWith(".sk") && !/(^|[\\/])-/.test(path),
  );
  const files = paths.map((path) => join(scripts, path)).filter((file) => statSync(file).isFile());
  return files.reduce((sum, file) => sum + readFileSync(file, "latin1").split("\n").length, 0);
}

function measureServers() {
  printHeader(["Server", "Lines", "Errors", "Time"]);
  const total = { lines: 0, errors: 0, seconds: 0 };
  const folders = [];
  const print = (name, { lines, errors, seconds }) => printRow([name, lines, errors, `${seconds.toFixed(2)} s`]);
  for (const name of readdirSync(flags.servers)) {
    const scripts = join(flags.servers, name, "plugins/Skript/scripts");
    if (!existsSync(scripts)) continue;
    folders.push(scripts);
    const result = { lines: linesIn(scripts), ...measure(scripts) };
    for (const key of Object.keys(total)) total[key] += result[key];
    print(name, result);
  }
  print("all, one by one", total);
  print("all, as one project", { lines: total.lines, ...measure(...folders) });
}

function measureGenerated() {
  const lines = Number(flags.lines);
  const start = measureScript('on join:\n\tsend "hello"\n');
  printHeader(["Script", "Errors", "Time", "Lines a second, after the start", "Cost of a failing line"]);
  printRow(["two lines", start.errors, `${start.seconds.toFixed(2)} s`, "", ""]);
  let perValidLine;
  for (const [name, statement] of Object.entries({
    valid: "statement",
    misspelt: "misspelt",
    "other addons'": "foreign",
  })) {
    const { seconds, errors } = measureScript(serverScript(lines, statement));
    const spent = seconds - start.seconds;
    perValidLine ??= spent / lines;
    const cost = errors > 0 ? `${((spent / perValidLine - (lines - errors)) / errors).toFixed(1)} valid ones` : "";
    printRow([`${lines} lines, ${name}`, errors, `${seconds.toFixed(2)} s`, Math.round(lines / spent), cost]);
  }
}

if (flags.servers) measureServers();
else measureGenerated();
