import { type Engine, readSettings } from "skriptkit";

export interface Settings {
  readonly apiKey: string | undefined;
  /** Without one, the client goes to OpenAI. */
  readonly baseUrl: string | undefined;
  readonly model: string;
  readonly completionModel: string;
  /** For one request with all its retries. */
  readonly timeoutSeconds: number;
  readonly retries: number;
}

const DAY = 86_400;

/** @throws TypeError for a setting that cannot be right */
export function settingsOf(engine: Engine): Settings {
  const {
    apiKey = process.env.OPENAI_API_KEY,
    baseUrl = process.env.OPENAI_BASE_URL || undefined,
    model,
    completionModel = model ?? "gpt-3.5-turbo-instruct",
    timeoutSeconds = 60,
    retries = 0,
  } = readSettings(engine, "gpt", {
    apiKey: "string",
    baseUrl: "string",
    model: "string",
    completionModel: "string",
    timeoutSeconds: "number",
    retries: "number",
  });
  const refuse = (key: string, rule: string): never => {
    throw new TypeError(`the setting \`${key}\` of \`gpt\` must ${rule}`);
  };
  // The client would take an empty address for OpenAI's, and send it a key that is meant for another server.
  if (baseUrl !== undefined && !(/^https?:\/\//i.test(baseUrl) && URL.canParse(baseUrl)))
    refuse("baseUrl", "be an address that starts with http:// or https://");
  if (!(timeoutSeconds > 0 && timeoutSeconds <= DAY)) refuse("timeoutSeconds", `be above 0, and ${DAY} at most`);
  if (!(Number.isInteger(retries) && retries >= 0)) refuse("retries", "be a whole number, 0 or more");
  return {
    apiKey: apiKey?.trim() || undefined,
    baseUrl,
    model: model ?? "gpt-4o-mini",
    completionModel,
    timeoutSeconds,
    retries,
  };
}
