import type { Describe, Description } from "../editor/hover.js";
import { entryFileOf } from "../host/addons.js";
import type { Declaration } from "../reference/declarations.js";

/** The doc comments of a project's addons. Reading them takes TypeScript's parser, so that waits for the first hover. */
export class DocComments {
  private describe: Promise<Describe> | undefined;

  /** @param addons as the project names them */
  constructor(
    private readonly addons: readonly string[],
    private readonly folder: string,
  ) {}

  reader(): Promise<Describe> {
    this.describe ??= this.read();
    return this.describe;
  }

  private async read(): Promise<Describe> {
    const [{ readAddonSource }, { findClass, findFunction }] = await Promise.all([
      import("../reference/declarations.js"),
      import("../reference/subjects.js"),
    ]);
    const entries = await Promise.all(this.addons.map((name) => entryFileOf(name, this.folder).catch(() => [])));
    // A project's own addons come last, and their names count first.
    const declarations = entries
      .flat()
      .toReversed()
      .flatMap((entry) => readAddonSource(entry).declarations);
    return (subject) =>
      describe("syntax" in subject ? findClass(subject.syntax, declarations) : findFunction(subject, declarations));
  }
}

function describe(declaration: Declaration | undefined): Description | undefined {
  const comment = declaration?.comment;
  const example = comment?.examples[0]?.map(({ text }) => text).join("\n");
  return comment && { text: comment.summary, isMarkdown: true, example };
}
