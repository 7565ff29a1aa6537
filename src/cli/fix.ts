import { encodeLike } from "../host/text-file.js";
import { decode } from "../source/decode.js";
import type { Source } from "../source/line.js";
import { applySafeFixes, safeFixOf } from "../workspace/fixing.js";
import type { Workspace } from "../workspace/workspace.js";

/** A script before and after its fixes. */
export interface Rewrite {
  readonly name: string;
  readonly before: string;
  readonly after: string;
  /** In the encoding that it had. */
  readonly bytes: Uint8Array;
}

/** Applies the safe fixes in a workspace that holds these sources. No file is written. */
export function fixSources(workspace: Workspace, sources: readonly Source[]): { rewrites: Rewrite[]; count: number } {
  const originals = new Map<string, Buffer>();
  for (const { name, text } of sources) {
    if (!workspace.diagnostics(name).some(safeFixOf)) continue;
    const bytes = Buffer.from(text);
    if (survivesDecoding(bytes)) originals.set(name, bytes);
    else process.stderr.write(`warning: ${name} is not fixed, since its encoding is in doubt; save it as UTF-8\n`);
  }
  const texts = new Map(Array.from(originals, ([name, bytes]) => [name, decode(bytes).text]));
  const { changed, count } = applySafeFixes(workspace, texts);
  const rewrites = Array.from(changed, ([name, after]) => {
    return { name, before: texts.get(name) ?? "", after, bytes: encodeLike(originals.get(name) as Buffer, after) };
  });
  return { rewrites, count };
}

/** Whether writing its text back would give the very same bytes. */
function survivesDecoding(bytes: Buffer): boolean {
  try {
    return bytes.equals(encodeLike(bytes, decode(bytes).text));
  } catch {
    return false;
  }
}
