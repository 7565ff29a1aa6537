import { setFlagsFromString } from "node:v8";

// V8 takes an image's bytecode only under the flags that it was made with, so these are set once the addons are loaded.

/** Nearly all that a catalog is made into is kept. A young heap that grows at once spares copying it over and over. */
export function expectLastingObjects(): void {
  setFlagsFromString("--semi-space-growth-factor=16");
}

/**
 * For a process that parses and runs no script. It has hundreds of warm functions and no hot loop, and with less inlining
 * V8 gets round to optimising them sooner.
 */
export function favourWarmUp(): void {
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=150");
}
