import { execFile } from "node:child_process";
import { join } from "node:path";
import type { CancellationToken } from "vscode";

/** The `skript` command that is packed beside the extension. */
export const COMMAND_FILE = join(__dirname, "server", "dist", "skript.cjs");

/**
 * Runs that command with the Node that is inside VS Code, and gives what it printed. No shell sees the arguments.
 * @throws Error with the command's own words, if it could not do its job. Failed tests are no such case.
 */
export function runCommand(args: readonly string[], cwd: string, token: CancellationToken): Promise<string> {
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1", NO_COLOR: "1" };
  return new Promise((resolve, reject) => {
    const options = { cwd, env, maxBuffer: Infinity };
    const child = execFile(process.execPath, [COMMAND_FILE, ...args], options, (error, stdout, stderr) => {
      cancelling.dispose();
      if (!error || (error.code === 1 && stdout)) resolve(stdout);
      else reject(new Error(stderr.trim().replace(/^error: /, "") || error.message));
    });
    const cancelling = token.onCancellationRequested(() => child.kill());
  });
}
