import { existsSync, realpathSync } from "node:fs";
import { isWithin } from "../harness/suite.js";
import type { Line } from "../source/line.js";

/** Which files `skript test` loads, and which of their tests it runs. */
export class TestSelection {
  /** The files and folders, without line numbers. */
  readonly paths: readonly string[];
  private readonly places: readonly { readonly path: string; readonly line: number }[];

  /**
   * @param targets files, folders and `file:line`. If any has a line, only the tests at those lines run.
   * @param names if there are any, a test's name must contain one
   */
  constructor(
    targets: readonly string[],
    private readonly names: readonly string[] = [],
  ) {
    const split = targets.map((target) => {
      const [, path = target, line] = (!existsSync(target) && /^(.+?):(\d+)(?::\d+)?$/.exec(target)) || [];
      return { path, line: Number(line) };
    });
    this.paths = split.map(({ path }) => path);
    this.places = split.filter(({ line }) => !Number.isNaN(line));
  }

  selects(name: string, header: Line): boolean {
    const isNamed = (part: string): boolean => name.toLowerCase().includes(part.toLowerCase());
    const isAt = ({ path, line }: (typeof this.places)[number]): boolean =>
      isWithin({ file: header.file, line }, header) && isSameFile(path, header.file);
    return (
      (this.names.length === 0 || this.names.some(isNamed)) && (this.places.length === 0 || this.places.some(isAt))
    );
  }

  /** What a test must be to run, in words. It is empty if all run. */
  get description(): string {
    const places = this.places.map(({ path, line }) => `${path}:${line}`).join(" or ");
    const names = this.names.map((name) => `"${name}"`).join(" or ");
    return [places && `is at ${places}`, names && `has ${names} in its name`].filter(Boolean).join(" and ");
  }
}

/** A file is loaded under the first name by which it is found, which may be through its folder or a link. */
function isSameFile(a: string, b: string): boolean {
  return a === b || (existsSync(a) && existsSync(b) && realpathSync.native(a) === realpathSync.native(b));
}
