/** A project that cannot be opened. The message names the file or the folder, and the cause. */
export class ProjectError extends Error {}
