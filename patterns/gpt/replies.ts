// What a server's reply comes to: the answer, or the reason that there is none.
import { type Problem, quote } from "skriptkit";

/** The model that was asked, and where its name came from. */
export interface Model {
  readonly name: string;
  /** There is none if the script named it. */
  readonly setting?: "model" | "completionModel";
}

/** A server may leave out any part, or put anything in it. */
interface Reply {
  readonly error?: string | { readonly message?: unknown };
  readonly choices?: readonly {
    readonly finish_reason?: unknown;
    readonly text?: unknown;
    readonly message?: { readonly content?: unknown; readonly refusal?: unknown };
  }[];
}

const LONGEST_DETAIL = 300;
const CHECK_ADDRESS = "check `baseUrl` in the settings of `gpt`; it usually ends in `/v1`";
const UNKNOWN_MODEL =
  /model_not_found|not found|not exist|unknown|invalid model|no such|deprecated|retired|decommissioned|not a chat|is a chat/i;

const isPage = (text: string): boolean => /^\s*</.test(text);
const isSaid = (value: unknown): value is string => typeof value === "string" && value.trim() !== "";

/** Reads the replies to one request. Nothing that it quotes from a server holds the key. */
export class Replies {
  constructor(
    private readonly model: Model,
    private readonly apiKey: string,
  ) {}

  /** Of a reply with a good status. The client has parsed it if it was labelled as JSON. */
  answerOf(body: unknown): string | Problem {
    if (isSaid(body)) {
      try {
        return this.answerOf({ ...JSON.parse(body) });
      } catch {
        return {
          code: "gpt-reply",
          message: `the server's reply is ${isPage(body) ? "an HTML page" : "not JSON"}`,
          hint: CHECK_ADDRESS,
        };
      }
    }
    const { error, choices } = (body ?? {}) as Reply;
    const { message, text = message?.content, finish_reason: ending } = choices?.[0] ?? {};
    if (isSaid(text)) return text;
    if (error)
      return this.failure(
        undefined,
        typeof error === "string" ? error : String(error.message ?? JSON.stringify(error)),
      );
    if (isSaid(message?.refusal))
      return { code: "gpt-refusal", message: `the model refused: ${this.detail(message.refusal)}` };
    if (ending === "content_filter")
      return { code: "gpt-refusal", message: "the server's content filter refused the answer" };
    if (ending !== "length") return { code: "gpt-empty", message: "the server's reply was empty" };
    return {
      code: "gpt-cut-off",
      message: "the answer was cut off at the limit on tokens, before its first word",
      hint: "allow more with `max tokens`; a model that reasons spends tokens before it answers",
    };
  }

  /** Of what the client threw. */
  problemOf(error: unknown): Problem {
    const { status, message, code } = error as Error & { status?: number; code?: unknown };
    // A server that refuses a key tends to quote it, whole or in part, so what it says then is not passed on.
    if (status === 401) return { code: "gpt-key", message: "the server refused the API key (401)" };
    return this.failure(status, status === undefined ? rootOf(error) : message.replace(/^\d+ /, ""), code);
  }

  private failure(status: number | undefined, said: string, code?: unknown): Problem {
    const lead = `the request failed${status === undefined ? "" : ` (${status})`}`;
    if (isPage(said) && status !== 429)
      return { code: "gpt-request", message: `${lead} with an HTML page`, hint: CHECK_ADDRESS };
    const detail = this.detail(said);
    if (status === 429)
      return { code: "gpt-rate-limit", message: `the rate limit or the quota is reached (429): ${detail}` };
    if (!/model/i.test(`${code} ${said}`) || !UNKNOWN_MODEL.test(`${code} ${said}`))
      return { code: "gpt-request", message: `${lead}: ${detail}` };
    const { name, setting } = this.model;
    const remedy = setting ? `set ${quote(setting)} in the settings of \`gpt\`` : "change `model` on this line";
    return {
      code: "gpt-request",
      message: `${lead}: the model ${quote(name)} cannot be used, so ${remedy}`,
      hint: `the server says: ${detail}`,
    };
  }

  private detail(said: string): string {
    return said.replaceAll(this.apiKey, "[key]").replace(/\s+/g, " ").slice(0, LONGEST_DETAIL);
  }
}

/** "Connection error" says less than the `ECONNREFUSED` behind it. */
function rootOf(error: unknown): string {
  if (error instanceof SyntaxError) return "the reply is not JSON, or was cut off";
  if (!(error instanceof Error)) return String(error);
  return (error.cause ? rootOf(error.cause) : "") || error.message;
}
