import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { onTestFinished } from "vitest";

export const COMMAND = join(import.meta.dirname, "../../dist/skript.cjs");

/** A folder with these files in it, which goes when the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "skript-storage-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

/** Starts the built command. `printed` waits for some output, and `ended` for the process. */
export function start(folder, args, [program, ...head] = [process.execPath, COMMAND]) {
  const child = spawn(program, [...head, ...args], { cwd: folder });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].on("data", (data) => {
      output[name] += data;
    });
  }
  const ended = new Promise((resolve) => child.on("close", (code, signal) => resolve({ ...output, code, signal })));
  const printed = (text) =>
    new Promise((resolve, reject) => {
      const check = () => output.stdout.includes(text) && resolve(undefined);
      child.stdout.on("data", check);
      check();
      ended.then(() => reject(new Error(`it ended without printing ${text}: ${output.stderr}`)));
    });
  return { child, printed, ended };
}

export const skriptIn = (folder, ...args) => start(folder, args).ended;

/** A store in memory, which remembers each batch. */
export function memoryStore(...variables) {
  const rows = new Map(variables.map((variable) => [variable.name, variable]));
  const batches = [];
  return {
    name: "memory",
    rows,
    batches,
    json: () => Object.fromEntries(Array.from(rows, ([name, { value }]) => [name, JSON.parse(value)])),
    load: () => [...rows.values()],
    save(changes) {
      batches.push(Object.fromEntries(Array.from(changes, ([name, variable]) => [name, variable?.value])));
      for (const [name, variable] of changes) {
        if (variable) rows.set(name, variable);
        else rows.delete(name);
      }
    },
    close: () => undefined,
  };
}

/** An engine's stored variables: numbers and texts as they are, and other values as their texts. */
export const valuesOf = ({ variables, types }) =>
  Object.fromEntries(
    variables
      .entries()
      .filter(({ key }) => !key.startsWith("-"))
      .map(({ key, value }) => [key, typeof value === "object" ? types.toText(value) : value]),
  );

/** Numbers from 0 up to 1, which are the same for the same seed. */
export function seededRandom(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 5003 });
  let next = 0;
  return () => numbers[next++ % numbers.length] / 10_000;
}
