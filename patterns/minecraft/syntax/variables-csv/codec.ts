import type { CsvCodec } from "skriptkit";
import { describe } from "./java.js";
import { Reader } from "./reader.js";
import { TRANSLATIONS } from "./translations.js";
import { bytesOf } from "./writer.js";

const classOf = (type: string): string => (type === "uuid" ? "UUID" : type);

export const csvCodec: CsvCodec = {
  read: (type, bytes) => TRANSLATIONS.get(type)?.read(new Reader(bytes, classOf(type))),

  write(type, value) {
    for (const [rowType, { write }] of TRANSLATIONS) {
      const content = write?.(type, value);
      if (content !== undefined) return [rowType, bytesOf(content, classOf(rowType))];
    }
    return undefined;
  },

  describe(type, bytes) {
    const reader = new Reader(bytes, type);
    return reader.whole(reader.hasFields ? describe(reader.object()) : reader.name());
  },
};
