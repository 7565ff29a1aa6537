/**
 * Scripts as tools see them: parsed, never started, and judged again after each edit.
 * @module skriptkit/workspace
 */
export { applyEdits } from "../source/edits.js";
export { type LosslessLine, printLines, splitLines } from "../source/lossless.js";
export type { Document } from "./document.js";
export type { NameUse } from "./name-uses.js";
export type { ParsedLine } from "./parsed-line.js";
export { createWorkspace, type Workspace, type WorkspaceOptions } from "./workspace.js";
