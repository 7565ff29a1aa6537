/**
 * Names the code that is running, so that the cache never offers what other code has derived. The build fills it in. Code
 * that runs from its sources has none, and so no cache.
 */
export const BUILD_ID: string | undefined = undefined;
