// A PostgreSQL server of their own for the tests and the benchmark: on loopback, in a temporary folder.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import pg from "pg";

const DEBIAN = "/usr/lib/postgresql";
const NOBODY = 65534;
export const PASSWORD = "hunter2-secret";

/** The folder of PostgreSQL's programs, if it is installed. */
export const postgresPrograms = [
  ...(process.env.PATH ?? "").split(delimiter),
  ...(existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, "bin")) : []),
].find((folder) => existsSync(join(folder, "initdb")));

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** @param settings more of the server's settings, such as `fsync=off` */
export async function startCluster(...settings) {
  const [folder, port] = [mkdtempSync(join(tmpdir(), "skript-postgres-")), await freePort()];
  // The server refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (user.uid) chownSync(folder, NOBODY, NOBODY);
  const run = (program, ...args) =>
    promisify(execFile)(join(postgresPrograms, program), ["-D", "data", ...args], { cwd: folder, ...user });
  writeFileSync(join(folder, "password"), PASSWORD, { mode: 0o644 });
  await run(
    "initdb",
    "--username=skript",
    "--pwfile=password",
    "--auth=scram-sha-256",
    "-E",
    "UTF8",
    "--no-locale",
    "--no-sync",
  );
  const options = [`port=${port}`, "listen_addresses=127.0.0.1", "unix_socket_directories=", ...settings];
  const addressOf = (database, at = port) => `postgres://skript:${PASSWORD}@127.0.0.1:${at}/${database}`;
  let databases = 0;

  const cluster = {
    port,
    addressOf,
    start: () => run("pg_ctl", "start", "-l", "log", "-o", options.map((option) => `-c ${option}`).join(" ")),
    /** As a crash does: nothing is flushed, and no client is told in good time. */
    crash: () => run("pg_ctl", "stop", "--mode=immediate"),
    async query(database, sql) {
      const client = new pg.Client(addressOf(database));
      await client.connect();
      return (await client.query(sql).finally(() => client.end())).rows;
    },
    /** Gives the name of a new, empty database. */
    async createDatabase(clauses = "") {
      const name = `game${++databases}`;
      await cluster.query("postgres", `CREATE DATABASE ${name} ${clauses}`);
      return name;
    },
    remove: () => cluster.crash().finally(() => rmSync(folder, { recursive: true, force: true })),
  };
  await cluster.start();
  return cluster;
}
