// What the page and its workers say to each other. Offsets count from the start of the script.

/** What an example is tried with. It is the first message to a worker. */
export interface Setting {
  /** The modules of the addons. The example is of the last. */
  readonly addons: readonly string[];
  /** The name of the event that the example's element needs, if it needs one. */
  readonly event: string | undefined;
}

export interface Stretch {
  readonly from: number;
  readonly to: number;
}

export interface Finding extends Stretch {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly fixes: readonly { readonly title: string; readonly changes: readonly (Stretch & { insert: string })[] }[];
}

export interface Suggestion {
  readonly label: string;
  readonly detail: string | undefined;
  readonly parts: readonly (string | { readonly stop: string })[];
}

/** What the page can ask. Each question takes the whole script, so a worker has nothing to keep in step. */
export interface Questions {
  /** The script that an example is tried as. */
  prepare(example: string): { script: string; hasFragments: boolean };
  check(script: string): { findings: Finding[]; colours: (Stretch & { role: string })[] };
  complete(script: string, offset: number): Stretch & { suggestions: Suggestion[] };
  describe(script: string, offset: number): (Stretch & { heading: string; facts: string }) | undefined;
  /** Gives nothing if the script has errors. What it prints comes as `Output`. */
  run(script: string): PromptState | undefined;
  /** Obeys a line that is typed at the running script's prompt. */
  enter(line: string): PromptState;
}

export interface PromptState {
  readonly label: string;
  readonly help: string;
}

export interface Output {
  /** A `note` is the playground's own remark. After a `last` one, the page ends the worker. */
  readonly kind: "printed" | "typed" | "value" | "note" | "warning" | "error" | "last";
  readonly text: string;
}

export type ToWorker = { readonly setting: Setting } | { readonly name: keyof Questions; readonly args: unknown[] };

/** Questions are answered in the order in which they were asked. */
export type FromWorker = { readonly answer: unknown } | { readonly fault: string } | { readonly output: Output };
