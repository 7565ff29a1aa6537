const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+$/g) ?? [];

const marked = (mark: string) => (line: string) =>
  line.endsWith("\n") ? mark + line : `${mark}${line}\n\\ No newline at end of file\n`;

/** A unified diff with no context, for a text in which lines were changed or added, and none moved or removed. */
export function diffOf(name: string, before: string, after: string): string {
  const [old, now] = [linesOf(before), linesOf(after)];
  let diff = `--- ${name}\n+++ ${name}\n`;
  for (let [from, to] = [0, 0]; from < old.length; ) {
    if (old[from] === now[to]) {
      [from, to] = [from + 1, to + 1];
      continue;
    }
    const [oldEnd, end] = nextEqual(old, now, from + 1, to + 1);
    diff += `@@ -${from + 1},${oldEnd - from} +${to + 1},${end - to} @@\n`;
    diff += [...old.slice(from, oldEnd).map(marked("-")), ...now.slice(to, end).map(marked("+"))].join("");
    [from, to] = [oldEnd, end];
  }
  return diff;
}

/** The first old line from `from` on that is still there, and its new place. */
function nextEqual(old: readonly string[], now: readonly string[], from: number, to: number): [number, number] {
  const added = now.length - to - (old.length - from);
  for (let index = from; index < old.length; index++) {
    const start = to + index - from;
    // A fix adds two lines at most, and a like line further on is another line.
    const place = now.slice(start, start + Math.min(added, 2 * (index - from + 1)) + 1).indexOf(old[index]);
    if (place >= 0) return [index, start + place];
  }
  return [old.length, now.length];
}
