import { StoreBusyError, StoreError } from "../runtime/stored/store.js";
import { messageOf } from "../source/diagnostic.js";

export const noDriver = (cause: unknown): StoreError =>
  new StoreError(
    "stored variables need the optional package libsql, which cannot be loaded; " +
      `run \`npm install libsql@0.5\`, or use Node 22.13 or later (${messageOf(cause).split("\n")[0]})`,
    { cause },
  );

export const inUse = (folder: string): StoreError =>
  new StoreError(`${folder} is in use by another process or engine; stop that one, or use another folder`);

export const damaged = (file: string, detail: string): StoreError =>
  new StoreError(
    `${file} is damaged (${detail}), and was left as it is; put a backup in its place, or move it away to start afresh`,
  );

export const foreign = (file: string): StoreError =>
  new StoreError(`${file} is another program's database, and was left as it is; use another folder`);

export const tooNew = (file: string, version: number, known: number): StoreError =>
  new StoreError(
    `${file} has the newer format ${version}, and was left as it is; this skriptkit reads format ${known}, so update it`,
  );

/** SQLite's result codes by number, which is all that `node:sqlite` gives. The low byte is the general one. */
const RESULT_CODES: Readonly<Record<number, string>> = {
  5: "SQLITE_BUSY",
  8: "SQLITE_READONLY",
  11: "SQLITE_CORRUPT",
  13: "SQLITE_FULL",
  26: "SQLITE_NOTADB",
  778: "SQLITE_IOERR_WRITE",
  1032: "SQLITE_READONLY_DBMOVED",
};

function codeOf(error: unknown): string {
  const {
    code,
    rawCode,
    errcode = rawCode ?? 0,
  } = Object(error) as { code?: string; rawCode?: number; errcode?: number };
  return RESULT_CODES[errcode] ?? RESULT_CODES[errcode & 0xff] ?? String(code);
}

export const isBusy = (error: unknown): boolean => codeOf(error).startsWith("SQLITE_BUSY");

/** Whatever SQLite or the file system threw, in words that name the file. */
export function explained(cause: unknown, file: string, action: "opened" | "read" | "written"): StoreError {
  if (cause instanceof StoreError) return cause;
  const code = codeOf(cause);
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return damaged(file, messageOf(cause));
  if (isBusy(cause)) return new StoreBusyError(`${file} cannot be ${action}: another program has locked it`, { cause });
  const reason = REASONS.find(([codes]) => codes.test(code))?.[1] ?? messageOf(cause);
  return new StoreError(`${file} cannot be ${action}: ${reason}`, { cause });
}

const REASONS: readonly (readonly [codes: RegExp, reason: string])[] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, "the disk is full"],
  [/^SQLITE_IOERR_WRITE/, "the disk failed, or a limit on its use was reached"],
  [/^SQLITE_READONLY_DBMOVED/, "it was moved or deleted while in use"],
  [/^(SQLITE_READONLY|EROFS|EACCES|EPERM)/, "there is no permission to write there"],
  [/^(EEXIST|ENOTDIR)/, "a file is where its folder should be"],
];
