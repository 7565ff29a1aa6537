import { addonFiles, forgetAddons } from "../host/addons.js";
import { CONFIG_FILE } from "../host/config.js";
import { outlasting, Watcher } from "./watcher.js";

/** What a command does with the scripts as they are now. */
type Round = (paths: readonly string[]) => unknown;

/**
 * The loop behind `--watch`: does a round, and another after each change, until the process is ended.
 * @param setup the files that `prepare` reads, besides the config and the addons' code
 * @param prepare opens the project. It is called again only when one of those files has changed.
 */
export async function watch(
  paths: readonly string[],
  setup: () => readonly string[],
  prepare: () => Promise<Round>,
): Promise<never> {
  let setupFiles = setup();
  const projectFiles = (): string[] => [CONFIG_FILE, ...setupFiles, ...addonFiles()];
  const watcher = new Watcher(() => [...paths, ...projectFiles()]);
  let round: Round | undefined = await prepare();
  await round(paths);
  for (;;) {
    const change = watcher.next();
    process.stderr.write("Watching for changes. Press Ctrl+C to stop.\n");
    if ((await change).some((path) => projectFiles().includes(path))) round = undefined;
    if (process.stdout.isTTY) console.clear();
    await outlasting(async () => {
      if (!round) {
        forgetAddons();
        setupFiles = setup();
        round = await prepare();
      }
      await round(paths);
    });
  }
}
