import { md5 } from "@noble/hashes/legacy";
import { sha256, sha384, sha512 } from "@noble/hashes/sha2";
import { bytesToHex, type CHash } from "@noble/hashes/utils";
import { type Context, SimpleExpression } from "skriptkit";

const HASHES: readonly CHash[] = [md5, sha256, sha384, sha512];

/**
 * A fingerprint of a text, in hexadecimal digits. None of these hashes is slow enough to protect a password, and MD5 can
 * be forged.
 * @example
 * set {_fingerprint} to "the rules, version 3" hashed with SHA-256
 */
export class ExprHash extends SimpleExpression.of(
  "string",
  "%strings% hash[ed] with (MD5|1:SHA-256|2:SHA-384|3:SHA-512)",
) {
  protected get(context: Context): string[] {
    return this.slots[0].getArray(context).map((text) => bytesToHex(HASHES[this.mark](text)));
  }
}
