import type { Addon } from "../../registry/addon.js";
import { messageOf } from "../../source/diagnostic.js";
import { Analyst } from "./analyst.js";
import type { FromWorker, Output, ToWorker } from "./messages.js";
import { Rehearsal } from "./rehearsal.js";
import { type Vocabulary, vocabularyOf } from "./vocabulary.js";

/** The part of a worker's global object that is used. */
interface WorkerScope {
  onmessage: ((event: { readonly data: ToWorker }) => void) | null;
  postMessage(message: FromWorker): void;
}

type Require = (name: string) => unknown;

/** One of an author's files, as CommonJS, and the module that each of its imports means. See `link.ts`. */
type Linked = readonly [
  run: (exports: object, require: Require, module: object) => void,
  imports: Record<string, string>,
];

/** A page cannot keep up with a loop that prints, and its Stop button would then not answer. */
const MOST_LINES = 2_000;
const MOST_CHARACTERS = 10_000;

/**
 * Answers the page. A worker either helps with editing or makes one run, so that stopping a run loses nothing else.
 * @param bundled loads each of skriptkit's entry points, by its import path
 */
export function serve(
  scope: WorkerScope,
  bundled: Readonly<Record<string, () => unknown>>,
  linked: Readonly<Record<string, Linked>>,
): void {
  const loaded = new Map<string, { exports: object }>();
  const load: Require = (id) => {
    if (Object.hasOwn(bundled, id)) return bundled[id]();
    if (!Object.hasOwn(linked, id)) throw new Error(`${id} is not there in a browser`);
    const [run, imports] = linked[id];
    const module = loaded.get(id) ?? { exports: {} };
    if (loaded.size < loaded.set(id, module).size)
      run.call(module.exports, module.exports, (name) => load(imports[name] ?? name), module);
    return module.exports;
  };

  let lines = 0;
  const say = ({ kind, text }: Output): void => {
    const shown = text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
    if (++lines <= MOST_LINES) scope.postMessage({ output: { kind, text: shown } });
    if (lines === MOST_LINES) scope.postMessage({ output: { kind: "last", text: `Stopped after ${lines} lines.` } });
  };

  let open: () => Vocabulary;
  let analyst: Analyst | undefined;
  let rehearsal: Rehearsal | undefined;
  function answer(name: string, args: unknown[]): unknown {
    if (name === "run" || name === "enter") {
      rehearsal ??= new Rehearsal(open(), say);
      return rehearsal[name](args[0] as string);
    }
    analyst ??= new Analyst(open());
    return Reflect.apply(analyst[name as keyof Analyst], analyst, args);
  }

  scope.onmessage = ({ data }) => {
    if ("setting" in data) {
      const { addons, event } = data.setting;
      const addonIn = (id: string): Addon => (load(id) as { default: Addon }).default;
      open = () => vocabularyOf(addons.map(addonIn), event);
      return;
    }
    try {
      scope.postMessage({ answer: answer(data.name, data.args) });
    } catch (error) {
      scope.postMessage({ fault: messageOf(error) });
    }
  };
}
