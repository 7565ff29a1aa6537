import type { TestResult } from "../harness/suite.js";
import { type Diagnostic, isError } from "../source/diagnostic.js";
import { type RunReport, rowOf } from "./test-output.js";

/** XML has no way to write most control characters, or half a surrogate pair. */
const escapeXml = (text: string): string =>
  text
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD")
    .replace(/[<>&"\n\r]/g, (char) => `&#${char.charCodeAt(0)};`);

function tag(name: string, attributes: Record<string, string | number>, content = ""): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`);
  return `<${name}${pairs.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

function testCase({
  file,
  line,
  name,
  status,
  failure,
  message = "",
  output,
  duration,
  standIns = [],
}: TestResult): string {
  const content = [
    status === "skipped" ? tag("skipped", {}) : "",
    status === "failed"
      ? tag("failure", { message: failure?.message ?? "", type: failure?.code ?? "" }, escapeXml(message))
      : "",
    output.length > 0 ? tag("system-out", {}, escapeXml(output.join("\n"))) : "",
    standIns.length > 0 ? tag("system-err", {}, escapeXml(["Stand-ins:", ...standIns.map(rowOf)].join("\n"))) : "",
  ];
  return tag("testcase", { name, classname: file, file, line, time: duration / 1000 }, content.join(""));
}

const errorCase = ({ file, line, code, message }: Diagnostic): string =>
  tag("testcase", { name: `line ${line}`, classname: file, file, line }, tag("error", { message, type: code }));

/** One suite a file. An error outside the tests is a case of its own, so that a report with one is never all green. */
export function toJUnit({ diagnostics, tests, seed }: RunReport): string {
  const told = new Set(tests.map(({ failure }) => JSON.stringify(failure)));
  const errors = diagnostics.filter((item) => isError(item) && !told.has(JSON.stringify(item)));
  const properties = tag("properties", {}, tag("property", { name: "seed", value: seed }));
  const suites = [...new Set([...tests, ...errors].map(({ file }) => file))].map((name) => {
    const own = tests.filter(({ file }) => file === name);
    const stray = errors.filter(({ file }) => file === name);
    const count = (wanted: TestResult["status"]): number => own.filter(({ status }) => status === wanted).length;
    const cases = [...own.map(testCase), ...stray.map(errorCase)];
    const totals = { tests: cases.length, failures: count("failed"), errors: stray.length, skipped: count("skipped") };
    return `\n  ${tag("testsuite", { name, ...totals }, `\n    ${[properties, ...cases].join("\n    ")}\n  `)}`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag("testsuites", {}, `${suites.join("")}\n`)}\n`;
}
