/** A call in a stack trace. */
export interface StackFrame {
  /** The class of `this`, for a method. */
  readonly receiver: string | undefined;
  readonly file: string;
  readonly line: number;
}

/** Who is answerable for an exception. */
export interface Culprit {
  /** As messages name it. */
  readonly name: string;
  readonly frame?: StackFrame;
}

/** `at async Class.method (file:line:column)`, as V8 writes it. Another engine's trace gives no frames. */
const FRAME = /^\s+at (?:async |new )?(?:([^\s.(]+)[^(]* \()?(?:file:\/\/)?(.+):(\d+):\d+\)?$/gm;

/** The calls that an exception came out of, innermost first, without those of the platform itself. */
export function framesOf(thrown: unknown): StackFrame[] {
  const stack = (thrown instanceof Error && thrown.stack) || "";
  return Array.from(stack.matchAll(FRAME), ([, receiver, file, line]) => ({
    receiver,
    file,
    line: Number(line),
  })).filter(({ file }) => !file.startsWith("node:"));
}

/** Where an exception was thrown and whose code led there, for the author who has to mend it. */
export function blame(frames: readonly StackFrame[], culprit: Culprit | undefined): string | undefined {
  const [first] = frames;
  const at = ({ file, line }: StackFrame): string => `at ${file}:${line}`;
  if (!culprit) return first && `thrown ${at(first)}`;
  const { name, frame = first } = culprit;
  if (!frame) return `thrown in ${name}`;
  return frame.file === first.file
    ? `thrown in ${name}, ${at(first)}`
    : `thrown ${at(first)}\nreached from ${name}, ${at(frame)}`;
}
