import type { Scan } from "./scan.js";

/** The folded line up to `end`, with spaces before `start` and in place of all that is not code. */
export function codeOf(scan: Scan, start: number, end: number): string {
  return " ".repeat(start) + blanked(scan, start, end);
}

/** A stretch with its texts and variables blanked out, but for the values between percent signs in them. */
function blanked(scan: Scan, start: number, end: number): string {
  const { folded, ends } = scan;
  let [code, done] = ["", start];
  for (let at = start; at < end; at++) {
    if ((folded[at] !== '"' && folded[at] !== "{") || ends[at] <= at + 1) continue;
    const close = Math.min(ends[at], end);
    code += folded.slice(done, at);
    done = at;
    for (let open = folded.indexOf("%", at); open >= 0 && open < close; open = folded.indexOf("%", open + 1)) {
      const partner = scan.closingPercent(open, close);
      if (partner < 0) break;
      code += " ".repeat(open + 1 - done) + blanked(scan, open + 1, partner);
      done = open = partner;
    }
    code += " ".repeat(close - done);
    done = close;
    at = close - 1;
  }
  return code + folded.slice(done, end);
}
