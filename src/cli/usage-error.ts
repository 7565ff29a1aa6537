/** A fault in how the command was called or set up, and not in a script. The exit code is 2. */
export class UsageError extends Error {}
