import { StoreError } from "../runtime/stored/store.js";
import { messageOf } from "../source/diagnostic.js";

export const noDriver = (cause: unknown): StoreError =>
  new StoreError(
    "stored variables need the optional package better-sqlite3, which cannot be loaded; " +
      `run \`npm install better-sqlite3@12\` (${messageOf(cause).split("\n")[0]})`,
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

export const codeOf = (error: unknown): string => String((error as { code?: unknown } | undefined)?.code);

/** Whatever SQLite or the file system threw, in words that name the file. */
export function explained(cause: unknown, file: string, action: "opened" | "read" | "written"): StoreError {
  if (cause instanceof StoreError) return cause;
  const code = codeOf(cause);
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return damaged(file, messageOf(cause));
  const reason = REASONS.find(([codes]) => codes.test(code))?.[1] ?? messageOf(cause);
  return new StoreError(`${file} cannot be ${action}: ${reason}`, { cause });
}

const REASONS: readonly (readonly [codes: RegExp, reason: string])[] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, "the disk is full"],
  [/^SQLITE_IOERR_WRITE/, "the disk failed, or a limit on its use was reached"],
  [/^SQLITE_READONLY_DBMOVED/, "it was moved or deleted while in use"],
  [/^(SQLITE_READONLY|EROFS|EACCES|EPERM)/, "there is no permission to write there"],
  [/^SQLITE_BUSY/, "another program has locked it"],
  [/^(EEXIST|ENOTDIR)/, "a file is where its folder should be"],
];
