import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { Regex } from "skriptkit/standard";
import { formatDecimal } from "../../../../patterns/standard/math/number-format.js";
import { formatDate } from "../../../../patterns/standard/time/date-format.js";

/** Later versions changed `\b` and the names of some zones. Running a source file takes a whole JDK. */
export const hasJava17 = () => /^javac 17\b/.test(spawnSync("javac", ["-version"], { encoding: "utf8" }).stdout ?? "");

export function askJava(questions) {
  const hex = (text) => Buffer.from(text, "utf16le").swap16().toString("hex");
  const input = questions.map((fields) => `${fields.map(hex).join("\t")}\n`).join("");
  const flags = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", join(import.meta.dirname, "Oracle.java")];
  const { stdout, stderr, status } = spawnSync("java", flags, {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    timeout: 50_000,
  });
  if (status !== 0) throw new Error(stderr);
  return stdout.split("\n");
}

export function askUs([kind, format, subject, zone]) {
  if (kind === "double") return formatDecimal(Number(subject), format) ?? "malformed";
  if (kind === "long") return formatDecimal(BigInt(subject), format) ?? "malformed";
  try {
    if (kind === "date") {
      if (process.env.TZ !== zone) process.env.TZ = zone;
      return formatDate(new Date(Number(subject)), format);
    }
    const regex = new Regex(format);
    return [regex.matches(subject), ...regex.findAll(subject)].join(" ");
  } catch (error) {
    if (error instanceof SyntaxError) return "malformed";
    return error.problem?.code ?? String(error);
  }
}

/** The questions that Java answers in another way. */
export function differences(questions) {
  const answers = askJava(questions);
  return questions
    .map((question, index) => ({ question, java: answers[index], ours: askUs(question) }))
    .filter(({ java, ours }) => java !== ours && java !== "crashed");
}
