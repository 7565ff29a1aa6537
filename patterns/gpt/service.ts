import type { OpenAI } from "openai";
import { type Problem, ScriptError } from "skriptkit";
import type { Settings } from "./settings.js";

/** One call of the API, which gives the text of the answer. A server may leave out any part of that. */
export type Request = (client: OpenAI, options: { signal: AbortSignal }) => Promise<string | null | undefined>;

const LONGEST_DETAIL = 300;

/**
 * Sends a request. The client is large, so it is loaded only now.
 * @throws ScriptError whose message never holds the key
 */
export async function send(request: Request, settings: Settings, unloaded: AbortSignal): Promise<string> {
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
  const client = new OpenAI({ apiKey, baseURL: baseUrl, maxRetries: retries, timeout, logLevel: "off" });
  // The client's own time-out ends once the headers are in, and starts anew with each retry.
  const deadline = AbortSignal.timeout(timeout);
  let answer: unknown;
  try {
    answer = await request(client, { signal: AbortSignal.any([unloaded, deadline]) });
  } catch (error) {
    if (!deadline.aborted && !(error instanceof OpenAI.APIConnectionTimeoutError))
      throw new ScriptError(problemOf(error, apiKey));
    throw new ScriptError({
      code: "gpt-timeout",
      message: `the request timed out after ${timeoutSeconds} seconds`,
      hint: "`timeoutSeconds` in the settings of `gpt` allows more",
    });
  }
  if (typeof answer === "string" && answer.trim() !== "") return answer;
  throw new ScriptError({ code: "gpt-empty", message: "the server's reply was empty" });
}

function problemOf(error: unknown, apiKey: string): Problem {
  const { status, message } = error as Error & { status?: number };
  // A server that refuses a key tends to quote it, whole or in part, so what it says then is not passed on.
  if (status === 401) return { code: "gpt-key", message: "the server refused the API key (401)" };
  const detail = (status === undefined ? rootOf(error) : message.replace(/^\d+ /, ""))
    .replaceAll(apiKey, "[key]")
    .replace(/\s+/g, " ")
    .slice(0, LONGEST_DETAIL);
  if (status === 429)
    return { code: "gpt-rate-limit", message: `the rate limit or the quota is reached (429): ${detail}` };
  return { code: "gpt-request", message: `the request failed${status === undefined ? "" : ` (${status})`}: ${detail}` };
}

/** "Connection error" says less than the `ECONNREFUSED` behind it. */
function rootOf(error: unknown): string {
  if (error instanceof SyntaxError) return "the reply is not JSON";
  if (!(error instanceof Error)) return String(error);
  return (error.cause ? rootOf(error.cause) : "") || error.message;
}
