// JSON for data that also has maps, and functions with no parameters that stand for parts which are seldom needed. Each
// such part is a line of its own, so reading the whole parses none of them until its function is called.

type Path = (string | number)[];

/** Where a map or a function belongs, and the offset of the line that has its entries or its result. */
type Hole = readonly [path: Path, kind: "map" | "function", offset: number];

const NEWLINE = 10;

/**
 * Calls each function in the data, to keep its result. A property that is `undefined` is left out.
 * @throws TypeError for anything else that JSON would not give back
 */
export function writeLazyJson(data: unknown): Buffer {
  const offsets = new Map<string, number>();
  let size = 0;

  function addLine(root: unknown): number {
    const holes: Hole[] = [];
    const path: Path = [];
    const flatten = (value: unknown, key: string | number): unknown => {
      if (typeof value !== "function" && (typeof value !== "object" || value === null)) return value;
      path.push(key);
      let plain: unknown = null;
      if (typeof value === "function" && value.length === 0) holes.push([[...path], "function", addLine(value())]);
      else if (value instanceof Map) holes.push([[...path], "map", addLine([...value])]);
      else if (Array.isArray(value)) plain = value.map(flatten);
      else if (Object.getPrototypeOf(value) !== Object.prototype) throw new TypeError(`${path.join(".")} is not data`);
      else plain = Object.fromEntries(Object.entries(value).map(([name, part]) => [name, flatten(part, name)]));
      path.pop();
      return plain;
    };
    const line = `${JSON.stringify({ root: flatten(root, "root"), holes })}\n`;
    const offset = offsets.get(line) ?? size;
    offsets.set(line, offset);
    if (offset === size) size += Buffer.byteLength(line);
    return offset;
  }

  addLine(data);
  return Buffer.from([...offsets.keys()].join(""));
}

/** Reads what `writeLazyJson` wrote. The whole is its last line, as a line is written after those that it points at. */
export function readLazyJson(bytes: Buffer, offset: number = bytes.lastIndexOf(NEWLINE, -2) + 1): unknown {
  const line = JSON.parse(bytes.toString("utf8", offset, bytes.indexOf(NEWLINE, offset)));
  for (const [path, kind, at] of line.holes as Hole[]) {
    const holder = path.slice(0, -1).reduce((outer, key) => outer[key], line);
    holder[path[path.length - 1]] = kind === "map" ? new Map(readLazyJson(bytes, at) as []) : readOnce(bytes, at);
  }
  return line.root;
}

function readOnce(bytes: Buffer, offset: number): () => unknown {
  let result: unknown;
  return () => (result ??= readLazyJson(bytes, offset));
}
