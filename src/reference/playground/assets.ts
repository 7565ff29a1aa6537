import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { BUNDLED_ADDONS, packagePath } from "../../host/addons.js";
import type { Chapter, Located, Reference } from "../entries.js";
import { Linker } from "./link.js";

/** The modules of the addons that a chapter's examples are tried with, or why they cannot be tried. */
export type Trial = { readonly addons: readonly string[] } | { readonly obstacle: string };

export interface Playground {
  readonly trials: ReadonlyMap<Chapter, Trial>;
  /** What the site needs for it, by their paths there. */
  readonly files: ReadonlyMap<string, string>;
}

const pathOf = (name: string): string => packagePath("dist", "playground", name);
const prebuilt = (name: string): Promise<string> => readFile(pathOf(name), "utf8");

/** Joins the worker and the editor, which `scripts/playground.mjs` has built, with the addons that are not bundled. */
export async function buildPlayground({ chapters, context, bundled }: Reference): Promise<Playground> {
  if (!existsSync(pathOf("lacks.json"))) {
    const obstacle = "this checkout of skriptkit has no playground until `npm run build` is run";
    return { trials: new Map(chapters.map((chapter) => [chapter, { obstacle }])), files: new Map() };
  }
  const linker = new Linker(JSON.parse(await prebuilt("lacks.json")));
  const moduleOf = ({ addon, file }: Located): string =>
    bundled.includes(addon) ? `skriptkit/${BUNDLED_ADDONS[bundled.indexOf(addon)]}` : file;
  const trialOf = (chapter: Chapter): Trial => {
    const own = moduleOf(chapter);
    const obstacle = linker.obstacleTo(own);
    if (obstacle) return { obstacle: `this addon does not run in a browser: ${obstacle}` };
    // Without an addon that cannot be linked, those examples that do not use it still run.
    const others = context.map(moduleOf).filter((other) => !linker.obstacleTo(other));
    return { addons: [...others, own].map((path) => linker.add(path)) };
  };
  const trials = new Map(chapters.map((chapter) => [chapter, trialOf(chapter)]));
  if ([...trials.values()].every((trial) => "obstacle" in trial)) return { trials, files: new Map() };

  const worker = `const linkedModules = ${linker.toCode()};\n${await prebuilt("worker.js")}`;
  const files = new Map([
    ["assets/playground.js", await prebuilt("page.js")],
    // A page that is opened from a disk cannot start a worker from a file, but can from a text.
    ["assets/playground-worker.js", `window.playgroundWorker = ${JSON.stringify(worker)};\n`],
  ]);
  return { trials, files };
}
