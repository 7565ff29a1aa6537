import { existsSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { CONFIG_FILE } from "../host/config.js";
import { isOnDisk } from "./protocol.js";

/** The project that a file belongs to. */
export interface Root {
  /** Where its config is looked for. */
  readonly folder: string;
  /** The folder whose scripts it has. With none, it has only those that are open. */
  readonly scripts: string | undefined;
  /** The server's folder, if the file is among a server's scripts. */
  readonly server: string | undefined;
}

/** @param folders those that the editor has open */
export function rootOf(file: string, folders: readonly string[]): Root {
  if (!isOnDisk(file)) return { folder: folders[0] ?? process.cwd(), scripts: undefined, server: undefined };
  const above: string[] = [];
  for (let folder = dirname(file); folder !== above.at(-1); folder = dirname(folder)) above.push(folder);
  const configured = above.find((folder) => existsSync(join(folder, CONFIG_FILE)));
  const scripts = above.find((folder) => /^plugins\/skript\/scripts$/i.test(folder.split(sep).slice(-3).join("/")));
  const server = scripts && dirname(dirname(dirname(scripts)));
  const opened = above.find((folder) => folders.includes(folder));
  const home = scripts ?? configured ?? opened;
  // A script that is switched off, or in a folder that is, is no part of the project.
  const isOff = [file, ...above.slice(0, home ? above.indexOf(home) : 0)].some((path) => /^[-.]/.test(basename(path)));
  return { folder: configured ?? server ?? opened ?? dirname(file), scripts: isOff ? undefined : home, server };
}
