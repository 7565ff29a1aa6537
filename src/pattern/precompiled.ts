import type { Summary } from "./summary.js";

/**
 * Patterns that need no grammar at start-up. The build makes each bundled addon add its own as it is imported, so a
 * program carries only those of the addons that it uses. An entry is what `summarise` would give.
 */
export const precompiled = new Map<string, Summary>();
