import type { Summary } from "./summary.js";

/** The bundled addons' patterns. The build fills this in, so that start-up runs no grammar. */
export const precompiled: ReadonlyMap<string, Summary> = new Map();
