// What a bare text means to SnakeYAML, which reads a Minecraft server's files. It follows YAML 1.1, with exceptions.
import { fromBigInt } from "skriptkit";

export type Simple = null | string | number | bigint | boolean | Date;

/** SnakeYAML takes anything longer for a text. */
const LONGEST_NUMBER = 1024;

const TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:[Tt]|[ \t]+)(\d\d?):(\d\d):(\d\d)(\.\d*)?(?:[ \t]*(?:Z|([-+])(\d\d?)(?::(\d\d))?))?$/;

const digitsOf = (text: string): string => text.replace(/^[-+]|_/g, "");

function integer(text: string, digits = digitsOf(text)): number | bigint {
  const size = digits.split(":").reduce((sum, part) => sum * 60n + BigInt(part), 0n);
  return fromBigInt(text.startsWith("-") ? -size : size);
}

function decimal(text: string): number {
  const size = digitsOf(text)
    .split(":")
    .reduce((sum, part) => sum * 60 + Number(part), 0);
  return text.startsWith("-") ? -size : size;
}

/** With no zone, it is in UTC. A field past its range carries over. */
function timestamp(text: string): Date {
  const [, ...fields] = TIMESTAMP.exec(text) as RegExpExecArray;
  const [year, month, day, hour, minute, second, fraction, , zoneHours, zoneMinutes] = fields.map(
    (field) => Number(field) || 0,
  );
  const ahead = (zoneHours * 60 + zoneMinutes) * (fields[7] === "-" ? -1 : 1);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  date.setUTCHours(hour, minute - ahead, second, Math.round(fraction * 1000));
  return date;
}

const MEANINGS: readonly (readonly [RegExp, (text: string) => Simple])[] = [
  [/^(|~|null|Null|NULL)$/, () => null],
  [/^([Tt]rue|TRUE|[Yy]es|YES|[Oo]n|ON)$/, () => true],
  [/^([Ff]alse|FALSE|[Nn]o|NO|[Oo]ff|OFF)$/, () => false],
  [/^[-+]?0_*[0-7][0-7_]*$/, (text) => integer(text, `0o${digitsOf(text)}`)],
  [/^[-+]?(0|[1-9][\d_]*(:[0-5]?\d)*|0b_*[01][01_]*|0x_*[\da-fA-F][\da-fA-F_]*)$/, (text) => integer(text)],
  [/^[-+]?((\d[\d_]*\.[\d_]*|\._*\d[\d_]*)(e[-+]?\d+)?|\d[\d_]*(e[-+]?\d+|(:[0-5]?\d)+\.[\d_]*))$/i, decimal],
  [/^[-+]?\.(inf|Inf|INF)$/, (text) => (text.startsWith("-") ? -Infinity : Infinity)],
  [/^\.(nan|NaN|NAN)$/, () => Number.NaN],
  [/^\d{4}-\d\d-\d\d$/, (text) => timestamp(`${text} 0:00:00`)],
  [TIMESTAMP, timestamp],
];

export function meaningOf(text: string): Simple {
  const meaning = text.length <= LONGEST_NUMBER && MEANINGS.find(([form]) => form.test(text));
  return meaning ? meaning[1](text) : text;
}

/** What SnakeYAML refuses as it stands, or takes for a line break. */
export const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** Whether SnakeYAML, or a parser of another version of YAML, would misread a text that was written bare. */
export const needsQuotes = (text: string): boolean =>
  meaningOf(text) !== text || /^([-+.\d][-+.:_\d]*|0o[0-7]+|<<|=|\._+e[-+]?\d+)$|^[?:]|[\t\r\n]/i.test(text);
