import { StoreError } from "../../runtime/stored/store.js";

/** The scheme, the user with the password, the host with the database, and the options, which may hold a password too. */
const ADDRESS =
  /^(postgres(?:ql)?:\/\/)(?:([^:@/?#]*)(?::[^/?#]*)?@)?([^@?#:]*(?::\d*)?(?:\/[^@?#]*)?|\[[\da-f:.]+\](?::\d*)?(?:\/[^@?#]*)?)(?:\?[^@#]*)?$/i;

/**
 * An address as messages show it: with no password and no options.
 * @throws StoreError, which shows none of it, if it is not certain where its password ends
 */
export function publicName(address: string): string {
  const [, scheme, user, place] = ADDRESS.exec(address) ?? [];
  if (scheme !== undefined) return `${scheme}${user ? `${user}@` : ""}${place}`;
  throw new StoreError(
    "the address of a database is written postgres://USER:PASSWORD@HOST:PORT/DATABASE, " +
      "with %2F for a / in the password, %3F for a ?, %23 for a # and %40 for an @",
  );
}
