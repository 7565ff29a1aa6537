import { Socket } from "node:net";
import type { Client } from "pg";
import { StoreError } from "../../runtime/stored/store.js";
import { messageOf } from "../../source/diagnostic.js";

/** The milliseconds of silence after which a connection counts as broken. A healthy one speaks every second. */
const SILENCE = 30_000;
const CONNECT_TIMEOUT = 5000;

/** The server must notice an engine whose machine has vanished, as its locks are held until then. */
const SETTINGS = "SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 3; SET tcp_keepalives_count = 3";

export interface Connection {
  readonly client: Client;
  /** When it was made, by `performance.now()`. */
  readonly since: number;
  /** Destroying it ends the connection at once. The server rolls back what was not committed. */
  readonly socket: Socket;
}

/** @param onBroken is told when the connection ends, for whatever reason */
export async function connect(address: string, onBroken?: (client: Client) => void): Promise<Connection> {
  const { default: pg } = await import("pg");
  const socket = new Socket();
  socket.setTimeout(SILENCE, () => socket.destroy(new Error("it does not answer")));
  const client = new pg.Client({
    connectionString: address,
    connectionTimeoutMillis: CONNECT_TIMEOUT,
    fallback_application_name: "skriptkit",
    stream: () => socket,
  });
  client.on("error", () => onBroken?.(client));
  try {
    await client.connect();
    await client.query(SETTINGS);
  } catch (cause) {
    socket.destroy();
    throw cause;
  }
  return { client, since: performance.now(), socket };
}

/** The cause itself is left behind, since the one for a bad address holds the address, and so the password. */
export function unreachable(name: string, action: "opened" | "reached", cause: unknown): StoreError {
  if (cause instanceof StoreError) return cause;
  // A host with several addresses fails once for each.
  const reason = messageOf(cause instanceof AggregateError ? cause.errors[0] : cause);
  const isPasswordMissing = /password must be a/.test(reason);
  return new StoreError(
    `${name} cannot be ${action}: ${isPasswordMissing ? "it needs a password, in the address or in PGPASSWORD" : reason}`,
  );
}
