import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { BUNDLED_ADDONS, packagePath } from "../host/addons.js";
import { messageOf, quote } from "../source/diagnostic.js";
import { UsageError } from "./usage-error.js";

export default function init(path: string, flags: { readonly skriptkit?: string; readonly defaults?: boolean }): void {
  const folder = resolve(path);
  const name = basename(folder);
  if (!/^[a-z\d][a-z\d._-]*$/.test(name)) {
    throw new UsageError(`${quote(name)} cannot name a package: use lower-case letters, digits and hyphens`);
  }
  if (BUNDLED_ADDONS.includes(name)) {
    throw new UsageError(`${quote(name)} is the name of a bundled addon`);
  }
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).some((file) => file !== ".git"))) {
    throw new UsageError(`${path} is there already, and is not an empty folder`);
  }

  const isLanguage = flags.defaults === false;
  const files = new Map<string, string>();
  for (const part of ["shared", isLanguage ? "language" : "addon"]) {
    const template = packagePath("templates", part);
    for (const file of readdirSync(template, { recursive: true, encoding: "utf8" })) {
      if (statSync(join(template, file)).isFile()) {
        files.set(file, readFileSync(join(template, file), "utf8").replaceAll("my-addon", name));
      }
    }
  }
  // npm leaves a `.gitignore` out of a package, so the template cannot hold it.
  files.set(".gitignore", "node_modules\ndist\nsite\n");
  files.set(
    "package.json",
    `${JSON.stringify(manifestOf(name, flags.skriptkit ?? originOfThisCopy(folder)), null, 2)}\n`,
  );
  try {
    for (const [file, text] of files) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), text);
    }
  } catch (error) {
    throw new UsageError(`${path} cannot be written: ${messageOf(error)}`);
  }
  process.stdout.write(`Wrote ${files.size} files. Next:\n\n  cd ${path}\n  npm install\n  npm test\n  npm run docs\n`);
}

function manifestOf(name: string, skriptkit: string): object {
  const { dependencies, devDependencies } = manifest;
  return {
    name,
    version: "0.1.0",
    type: "module",
    exports: { ".": { types: "./dist/index.d.ts", default: "./dist/index.js" } },
    files: ["dist"],
    scripts: {
      build: "tsc",
      test: "vitest run && skript test test --addon src/index.ts && skript lint src/index.ts",
      docs: "skript docs src/index.ts --out site --strict",
      prepack: "tsc",
    },
    peerDependencies: { skriptkit: `^${manifest.version}` },
    devDependencies: { skriptkit, typescript: dependencies.typescript, vitest: devDependencies.vitest },
  };
}

/** What the project that installed this copy asked npm for, be it a version, a URL or a tarball. Else the copy itself. */
function originOfThisCopy(folder: string): string {
  const asFile = (path: string): string => `file:${relative(folder, path).replaceAll("\\", "/")}`;
  const project = packagePath("..", "..");
  const file = join(project, "package.json");
  if (basename(packagePath("..")) !== "node_modules" || !existsSync(file)) return asFile(packagePath());
  const { dependencies, devDependencies } = JSON.parse(readFileSync(file, "utf8"));
  const spec: string = dependencies?.[manifest.name] ?? devDependencies?.[manifest.name] ?? `file:${packagePath()}`;
  return spec.startsWith("file:") ? asFile(resolve(project, spec.slice("file:".length))) : spec;
}
