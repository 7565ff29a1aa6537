/**
 * The patterns that the build has compiled, by their class's definition: what `Pattern.pack` gives for each, a line
 * apiece. A bundled addon adds its own as it is imported, so a program carries only those of the addons that it uses.
 */
export const precompiled = new WeakMap<object, string>();
