import { type JavaValue, LONGEST_UNSHARED_NAME, PRIMITIVE_TAGS, type Primitive, TAGS } from "./java.js";

const utf8 = new TextEncoder();
const scratch = new DataView(new ArrayBuffer(8));

/** The bytes of a row: a value without its tag and its class. Every array is one of objects, and no reference is made. */
export function bytesOf(root: Exclude<JavaValue, null>, id: string): Uint8Array {
  const bytes: number[] = [];
  const names = id.length > LONGEST_UNSHARED_NAME ? [id] : [];

  function putPrimitive({ kind, value }: Primitive): void {
    let size = { byte: 1, boolean: 1, short: 2, char: 2, int: 4, float: 4, long: 8, double: 8 }[kind];
    if (kind === "double") scratch.setFloat64(0, Number(value));
    else if (kind === "float") scratch.setFloat32(4, Number(value));
    else scratch.setBigInt64(0, BigInt(value));
    for (; size > 0; size--) bytes.push(scratch.getUint8(8 - size));
  }

  const putLength = (length: number): void =>
    putPrimitive(length > 0x7fff ? { kind: "int", value: length } : { kind: "short", value: 0x8000 | length });

  /** Names are ASCII here. */
  function putName(name: string): void {
    const index = names.indexOf(name);
    bytes.push(index < 0 ? name.length : TAGS.reference);
    if (index >= 0) putPrimitive({ kind: "int", value: index });
    else for (let at = 0; at < name.length; at++) bytes.push(name.charCodeAt(at));
    if (index < 0 && name.length > LONGEST_UNSHARED_NAME) names.push(name);
  }

  function putContent(value: Exclude<JavaValue, null>): void {
    if (typeof value === "string") {
      const encoded = utf8.encode(value);
      putLength(encoded.length);
      for (const byte of encoded) bytes.push(byte);
    } else if (value.kind === "object") {
      const fields = Object.entries(value.fields);
      bytes.push(0x80 | fields.length);
      for (const [name, field] of fields) {
        putName(name);
        putValue(field);
      }
    } else if (value.kind === "array") {
      bytes.push(TAGS.object);
      putName("Object");
      putLength(value.elements.length);
      value.elements.forEach(putValue);
    } else if (value.kind === "name") putName(value.name);
    else putPrimitive(value);
  }

  function putValue(value: JavaValue): void {
    if (value === null) return void bytes.push(TAGS.null);
    if (typeof value === "string") bytes.push(TAGS.string);
    else if (value.kind === "name") throw new TypeError("a constant can only be a row's own value");
    else bytes.push(value.kind === "object" || value.kind === "array" ? TAGS[value.kind] : PRIMITIVE_TAGS[value.kind]);
    if (typeof value === "object" && value.kind === "object") putName(value.id);
    putContent(value);
  }

  putContent(root);
  return Uint8Array.from(bytes);
}
