// A user's project in a temporary folder, with this checkout's build installed in it.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const root = join(import.meta.dirname, "..");

const PROGRAMS = {
  skript: "dist/skript.cjs",
  tsc: "node_modules/typescript/bin/tsc",
  typedoc: "node_modules/typedoc/bin/typedoc",
  vitest: "node_modules/vitest/vitest.mjs",
  jiti: "node_modules/jiti/lib/jiti-cli.mjs",
};

/** Runs a command as `npx` would, or a file. `output` is both of its streams. */
export function npx(cwd, program, ...args) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(VITEST|FORCE_COLOR|GITHUB_ACTIONS)/.test(name));
  const env = { ...Object.fromEntries(inherited), NO_COLOR: "1" };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [program in PROGRAMS ? join(root, PROGRAMS[program]) : program, ...args],
    {
      cwd,
      env,
      encoding: "utf8",
    },
  );
  return { status, stdout, output: stdout + stderr };
}

/** @param isInstalled whether `skriptkit` and `vitest` can be imported there */
export function createProject(files = {}, isInstalled = true) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "skriptkit-")));
  const project = {
    folder,
    write(name, text) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    },
    read: (name) => readFileSync(join(folder, name), "utf8"),
    npx: (...command) => npx(folder, ...command),
    remove: () => rmSync(folder, { recursive: true }),
  };
  if (isInstalled) {
    project.write("package.json", '{ "name": "sample", "type": "module" }');
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(root, join(folder, "node_modules/skriptkit"), "junction");
    symlinkSync(join(root, "node_modules/vitest"), join(folder, "node_modules/vitest"), "junction");
  }
  for (const [name, text] of Object.entries(files)) project.write(name, text);
  return project;
}
