// Runs each workload as a whole process, checks what it prints, and reports the median time and the peak memory.
//
//   npm run bench -- [NAME…] [--runs 5] [--peer "COMMAND"] [--timeout 60] [--shared ../shared] [--cpu]
//
// The peer's command is split at spaces and given the script's path. Memory is read with GNU time, where there is one.
// With --cpu, a time is the user CPU time of all threads, which a busy machine disturbs less.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { COMMAND, folder, median, printHeader, printRow } from "./support.mjs";
import { workloads } from "./workloads.mjs";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "5" },
    peer: { type: "string" },
    timeout: { type: "string", default: "60" },
    cpu: { type: "boolean" },
    shared: { type: "string", default: "../shared" },
  },
});
const hasGnuTime = spawnSync("time", ["-f", "%M", "timeout", "1", "true"]).status === 0;
if (flags.cpu && !hasGnuTime) {
  console.error("--cpu needs GNU time");
  process.exit(2);
}

/** Workloads that run a script of another with one more addon. The first run of each fills the cache. */
const WITH_ADDONS = {
  "hello-bundled": { script: "hello", addon: "skbee" },
  "hello-ts": { script: "hello", addon: join(import.meta.dirname, "addon.ts") },
};

/** The line that each script must print, by name. */
function writeScripts() {
  const generator = join(flags.shared, "workloads/generate.mjs");
  let expected = {};
  if (existsSync(generator)) {
    execFileSync(process.execPath, [generator, folder]);
    expected = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"));
  } else console.error(`${generator} is missing, so only the project's own workloads are run`);
  for (const [name, [script, line]] of Object.entries(workloads)) {
    writeFileSync(join(folder, `${name}.sk`), script);
    expected[name] = line;
  }
  for (const [name, { script }] of Object.entries(WITH_ADDONS))
    if (script in expected) expected[name] = expected[script];
  return expected;
}

function measure(command, expected) {
  const [program, ...args] = hasGnuTime ? ["time", "-f", "%U %M", "timeout", flags.timeout, ...command] : command;
  const start = performance.now();
  const { stdout, stderr } = spawnSync(program, args, {
    encoding: "utf8",
    timeout: (Number(flags.timeout) + 1) * 1000,
  });
  const seconds = (performance.now() - start) / 1000;
  if (stdout?.trim() !== expected)
    return { fault: seconds >= flags.timeout ? `over ${flags.timeout} s` : "wrong output" };
  const [user, kibibytes] = hasGnuTime ? stderr.trim().split("\n").at(-1).split(" ").map(Number) : [NaN, NaN];
  return { seconds: flags.cpu ? user : seconds, mebibytes: kibibytes / 1024 };
}

function summarise(runs) {
  const seconds = median(runs.map((run) => run.seconds));
  return runs.find(({ fault }) => fault) ?? { seconds, mebibytes: Math.max(...runs.map((run) => run.mebibytes)) };
}

const show = ({ fault, seconds, mebibytes }) =>
  fault ?? `${seconds.toFixed(2)} s${mebibytes ? `, ${mebibytes.toFixed(0)} MiB` : ""}`;

const expected = writeScripts();
const unknown = positionals.filter((name) => !Object.hasOwn(expected, name));
if (unknown.length > 0) {
  console.error(`no workload is named ${unknown}; there are ${Object.keys(expected).join(", ")}`);
  process.exit(2);
}
printHeader([
  "Workload",
  "skriptkit",
  "Plain JavaScript",
  ...(flags.peer ? ["Peer", "Times as fast", "Share of memory"] : []),
]);
for (const name of positionals.length > 0 ? positionals : Object.keys(expected)) {
  const { script: scriptName = name, addon } = WITH_ADDONS[name] ?? {};
  const script = join(folder, `${scriptName}.sk`);
  const commands = [
    [process.execPath, COMMAND, "run", script, ...(addon ? ["--addon", addon] : [])],
    [process.execPath, join(import.meta.dirname, "limit.mjs"), name],
    ...(flags.peer && !addon ? [[...flags.peer.split(" "), script]] : []),
  ];
  // They take turns, so that a busy moment of the machine is not one side's loss.
  const runs = commands.map(() => []);
  for (let round = 0; round < flags.runs; round++) {
    commands.forEach((command, index) => {
      if (!runs[index].at(-1)?.fault) runs[index].push(measure(command, expected[name]));
    });
  }
  const [ours, limit, peer] = runs.map(summarise);
  const ratios = peer &&
    !peer.fault &&
    !ours.fault && [(peer.seconds / ours.seconds).toFixed(1), (ours.mebibytes / peer.mebibytes).toFixed(2)];
  printRow([name, show(ours), limit.fault ? "" : show(limit), ...(peer ? [show(peer), ...(ratios || ["", ""])] : [])]);
  if (ours.fault) process.exitCode = 1;
}
