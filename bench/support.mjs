import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const COMMAND = join(import.meta.dirname, "../dist/skript.cjs");

/** For scripts and stores. It goes when the process ends. */
export const folder = mkdtempSync(join(tmpdir(), "skript-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

// The first run of a command fills this, and the median leaves that run out.
process.env.SKRIPTKIT_CACHE ??= join(folder, "cache");

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

export function printHeader(cells) {
  printRow(cells);
  printRow(cells.map(() => "---"));
}
