import type { Diagnostic } from "../source/diagnostic.js";
import { changedRange } from "../source/edits.js";
import type { Workspace } from "../workspace/workspace.js";

/** A version of a file, and what was found in it. */
export interface Judged {
  readonly lines: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * A quick verdict on a file of which one line in a block has changed: that line is parsed, and the other lines keep their
 * diagnostics. It is for a file so long that parsing it on each key would lag, and holds until the typing pauses.
 * @returns nothing for a larger edit
 */
export function firstImpression(workspace: Workspace, file: string, before: Judged): Judged | undefined {
  const lines = workspace.linesOf(file);
  const { start, oldEnd, end } = changedRange(before.lines, lines);
  const touched = [...before.lines.slice(start, oldEnd), ...lines.slice(start, end)];
  if (end - start > 1 || touched.some((line) => /^\S/.test(line))) return undefined;
  const fresh = end > start && lines[start].trim() ? workspace.preview(file, end, lines[start]).diagnostics : [];
  const later = before.diagnostics.filter(({ line }) => line > oldEnd);
  return {
    lines,
    diagnostics: [
      ...before.diagnostics.filter(({ line }) => line <= start),
      ...fresh,
      ...later.map((item) => ({ ...item, line: item.line + end - oldEnd, fixes: undefined })),
    ],
  };
}
