import { Console } from "node:console";
import { createConnection } from "vscode-languageserver/node";
import { favourWarmUp } from "../host/tuning.js";
import type { ServerOptions } from "../lsp/projects.js";
import { serve } from "../lsp/server.js";

/** Serves an editor on the standard streams. The connection ends the process when the editor says so, or goes away. */
export default function lsp({ addon, defaults, syntax, plugin, trust }: ServerOptions): Promise<number> {
  // What an addon logs would otherwise break the protocol.
  globalThis.console = new Console(process.stderr);
  favourWarmUp();
  serve(createConnection(process.stdin, process.stdout), { addon, defaults, syntax, plugin, trust });
  return new Promise(() => undefined);
}
