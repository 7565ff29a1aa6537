import { setTimeout as sleep } from "node:timers/promises";
import type { APIError, OpenAI } from "openai";
import { ScriptError } from "skriptkit";
import { type Model, Replies } from "./replies.js";
import type { Settings } from "./settings.js";

/** One call of the API, which gives the body of the reply. */
export type Request = (client: OpenAI, options: { signal: AbortSignal }) => Promise<unknown>;

const FIRST_PAUSE = 500;
const LONGEST_PAUSE = 8000;

/**
 * Sends a request. The client is large, so it is loaded only now.
 * @throws ScriptError whose message never holds the key
 */
export async function send(request: Request, model: Model, settings: Settings, unloaded: AbortSignal): Promise<string> {
  const { apiKey, baseUrl, timeoutSeconds, retries } = settings;
  if (apiKey === undefined) {
    throw new ScriptError({
      code: "gpt-key",
      message: "there is no API key",
      hint: "set OPENAI_API_KEY, or `apiKey` in the settings of `gpt`; for a server that needs none, any text will do",
    });
  }
  const { OpenAI } = await import("openai");
  const timeout = Math.ceil(timeoutSeconds * 1000);
  // The client's own time-out ends once the headers are in, and nothing can cut short its wait before a retry.
  const client = new OpenAI({ apiKey, baseURL: baseUrl, maxRetries: 0, timeout, logLevel: "off" });
  const replies = new Replies(model, apiKey);
  const ending = new AbortController();
  const { signal } = ending;
  const end = (): void => ending.abort();
  const deadline = setTimeout(end, timeout);
  unloaded.addEventListener("abort", end);
  if (unloaded.aborted) end();

  const attempt = async (round: number): Promise<unknown> => {
    try {
      return await request(client, { signal });
    } catch (error) {
      const { status = 0, headers } = error as APIError;
      const mayPass = error instanceof OpenAI.APIConnectionError || status >= 500 || [408, 409, 429].includes(status);
      if (round >= retries || !mayPass) throw error;
      const pause = pauseAskedBy(headers) ?? Math.min(FIRST_PAUSE * 2 ** round, LONGEST_PAUSE);
      await sleep(Math.min(pause, timeout), undefined, { signal });
      return attempt(round + 1);
    }
  };
  const answer = await attempt(0).then(
    (body) => replies.answerOf(body),
    (error) =>
      signal.aborted || error instanceof OpenAI.APIConnectionTimeoutError
        ? {
            code: "gpt-timeout",
            message: `the request timed out after ${timeoutSeconds} seconds`,
            hint: "`timeoutSeconds` in the settings of `gpt` allows more",
          }
        : replies.problemOf(error),
  );
  clearTimeout(deadline);
  unloaded.removeEventListener("abort", end);
  if (typeof answer === "string") return answer;
  throw new ScriptError(answer);
}

/** In milliseconds. `Retry-After` is a number of seconds or a date. */
function pauseAskedBy(headers: Headers | undefined): number | undefined {
  const [exact, asked] = ["retry-after-ms", "retry-after"].map((name) => headers?.get(name) ?? "");
  const pauses = [Number.parseFloat(exact), Number.parseFloat(asked) * 1000, Date.parse(asked) - Date.now()];
  return pauses.find((pause) => pause >= 0);
}
