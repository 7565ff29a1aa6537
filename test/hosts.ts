import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** What an addon needs around it, made for the running test and gone when that ends. */
const HOSTS = {
  yaml() {
    const folder = mkdtempSync(join(tmpdir(), "skript-yaml-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    return { folder };
  },

  /** A model on loopback, which repeats what it was told last. */
  async gpt() {
    const server = createServer(async (request, response) => {
      const { prompt, messages } = await json(request);
      const content = `re: ${prompt ?? messages.at(-1).content}`;
      response.writeHead(200, { "content-type": "application/json" });
      response.end(JSON.stringify({ choices: [{ message: { content }, text: content }] }));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close().closeAllConnections());
    return { apiKey: "none", model: "parrot", baseUrl: `http://127.0.0.1:${server.address().port}/v1` };
  },
};

/** The settings for a script that tests an addon. */
export const settingsFor = async (addon: string) => (addon in HOSTS ? { [addon]: await HOSTS[addon]() } : {});
