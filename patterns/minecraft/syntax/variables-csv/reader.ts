import {
  type JavaObject,
  type JavaValue,
  LONGEST_UNSHARED_NAME,
  PRIMITIVE_TAGS,
  type Primitive,
  type PrimitiveKind,
  TAGS,
} from "./java.js";

const KINDS = new Map(Object.entries(PRIMITIVE_TAGS).map(([kind, tag]) => [tag as number, kind as PrimitiveKind]));
const DEEPEST = 100;
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** Reads the bytes of one row. Each method throws with the reason if they are not what it expects. */
export class Reader {
  private readonly view: DataView;
  private at = 0;
  private depth = 0;
  private readonly names: string[] = [];
  /** What a reference can mean. The row's own value is the first. */
  private readonly objects: JavaValue[] = [null];

  /** @param id the class of the row's value, which the row leaves out but counts among its names */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly id: string,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    if (id.length > LONGEST_UNSHARED_NAME) this.names.push(id);
  }

  /** Whether the row starts as an object with a few fields does, and not as the name of a constant. */
  get hasFields(): boolean {
    return this.bytes[0] >= 0x80 && this.bytes[0] !== TAGS.reference;
  }

  /** Gives `value` if nothing is left to read. */
  whole<T>(value: T): T {
    if (this.at < this.bytes.length) throw new Error("it goes on after its end");
    return value;
  }

  primitive(kind: PrimitiveKind): Primitive {
    return { kind, value: this.payload(kind) };
  }

  text(): string {
    return this.characters(this.length());
  }

  name(): string {
    const size = this.byte();
    if (size === TAGS.reference) return this.earlier(this.names, this.view.getUint32(this.skip(4)));
    const name = this.characters(size);
    if (size > LONGEST_UNSHARED_NAME) this.names.push(name);
    return name;
  }

  object(id = this.id): JavaObject {
    const first = this.byte();
    // No prototype, as a field may have any name.
    const fields: Record<string, JavaValue> = Object.create(null);
    for (let left = first & 0x80 ? first & 0x7f : (first << 8) | this.byte(); left > 0; left--)
      fields[this.name()] = this.value();
    return { kind: "object", id, fields };
  }

  private value(): JavaValue {
    const tag = this.byte();
    if (tag === TAGS.null) return null;
    if (tag === TAGS.reference) return this.earlier(this.objects, this.length());
    const kind = KINDS.get(tag);
    if (kind) return this.primitive(kind);
    if (++this.depth > DEEPEST) throw new Error("it is nested too deeply");
    // It gets its number as it starts. A reference to it from within is read as null, so no value holds itself.
    const index = this.objects.push(null) - 1;
    this.objects[index] = this.referable(tag);
    this.depth--;
    return this.objects[index];
  }

  private referable(tag: number): JavaValue {
    const boxed = KINDS.get(tag - TAGS.boxed);
    if (boxed) return this.primitive(boxed);
    if (tag === TAGS.string) return this.text();
    if (tag === TAGS.object) return this.object(this.name());
    if (tag === TAGS.class) return { kind: "name", name: this.className() };
    if (tag === TAGS.enum) {
      this.name();
      return { kind: "name", name: this.name() };
    }
    if (tag !== TAGS.array) throw new Error(`its byte ${this.at} is the tag of no value`);
    const kind = KINDS.get(this.bytes[this.at]);
    this.className();
    const elements: JavaValue[] = [];
    for (let left = this.length(); left > 0; left--) elements.push(kind ? this.primitive(kind) : this.value());
    return { kind: "array", elements };
  }

  private className(): string {
    let tag = this.byte();
    while (tag === TAGS.array) tag = this.byte();
    return tag === TAGS.object || tag === TAGS.enum ? this.name() : (KINDS.get(tag & ~TAGS.boxed) ?? "String");
  }

  private payload(kind: PrimitiveKind): Primitive["value"] {
    const { view } = this;
    switch (kind) {
      case "boolean": {
        const byte = this.byte();
        if (byte > 1) throw new Error("it has a boolean that is neither true nor false");
        return byte === 1;
      }
      case "byte":
        return view.getInt8(this.skip(1));
      case "short":
        return view.getInt16(this.skip(2));
      case "char":
        return view.getUint16(this.skip(2));
      case "int":
        return view.getInt32(this.skip(4));
      case "long":
        return view.getBigInt64(this.skip(8));
      case "float":
        return view.getFloat32(this.skip(4));
      case "double":
        return view.getFloat64(this.skip(8));
    }
  }

  private length(): number {
    const first = this.view.getUint16(this.skip(2));
    return first & 0x8000 ? first & 0x7fff : first * 0x10000 + this.view.getUint16(this.skip(2));
  }

  private characters(size: number): string {
    return utf8.decode(this.bytes.subarray(this.skip(size), this.at));
  }

  private byte(): number {
    return this.bytes[this.skip(1)];
  }

  /** Moves on, and gives where it was. */
  private skip(size: number): number {
    if (this.at + size > this.bytes.length) throw new Error("it is cut short");
    this.at += size;
    return this.at - size;
  }

  private earlier<T>(table: readonly T[], index: number): T {
    if (index >= table.length) throw new Error("it refers to a part that it does not have");
    return table[index];
  }
}
