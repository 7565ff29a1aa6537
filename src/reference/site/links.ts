import type { TypeSystem } from "../../types/type-system.js";
import type { Chapter, Entry, Reference } from "../entries.js";

export const HOME = "index.html";

/** Where each entry is. One addon is all on the home page; of several, each has a page. */
export class Links {
  readonly types: TypeSystem;
  private readonly pages = new Map<Chapter | Entry, string>();
  private readonly byName = new Map<string, Entry>();

  constructor(readonly reference: Reference) {
    const { chapters, borrowed, skript } = reference;
    this.types = skript.types;
    const taken = new Set([HOME]);
    for (const chapter of chapters) {
      const stem =
        chapter.name
          .toLowerCase()
          .replace(/[^a-z\d]+/g, "-")
          .replace(/^-|-$/g, "") || "addon";
      let page = `${stem}.html`;
      for (let count = 2; taken.has(page); count++) page = `${stem}-${count}.html`;
      taken.add(page);
      for (const item of [chapter, ...chapter.entries]) this.pages.set(item, chapters.length > 1 ? page : HOME);
    }
    for (const entry of [...chapters.flatMap(({ entries }) => entries), ...borrowed]) {
      const { kind, name } = entry.subject;
      if (!this.byName.has(`${kind} ${name}`)) this.byName.set(`${kind} ${name}`, entry);
      if (!this.byName.has(name)) this.byName.set(name, entry);
    }
  }

  pageOf(item: Chapter | Entry): string {
    return this.pages.get(item) ?? HOME;
  }

  to(entry: Entry): string {
    return `${this.pageOf(entry)}#${entry.id}`;
  }

  /** @param name singular or plural, as in a slot */
  toType(name: string): string | undefined {
    const entry = this.byName.get(`type ${this.types.byName(name)?.type.name}`);
    return entry && this.to(entry);
  }

  /** The entry that `{@link name}` means. */
  named(name: string): Entry | undefined {
    return this.byName.get(name);
  }
}
