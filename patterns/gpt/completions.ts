import { type Context, Effect, type Expression, Pause, RunValue, ScriptError, SimpleExpression } from "skriptkit";
import { ConversationMessage } from "./messages.js";
import type { Model } from "./replies.js";
import { type Request, send } from "./service.js";
import { settingsOf } from "./settings.js";

const OPTIONS = "[and model %-string%] [and max tokens %-number%] [and temperature %-number%]";

type Options = readonly [model?: Expression<string>, maxTokens?: Expression<number>, temperature?: Expression<number>];

/** The answer belongs to the run that asked, so that two players who ask at once each get their own. */
const lastAnswer = new RunValue<ConversationMessage>();

/** The values of the options. Those that the script leaves out are left to the server, but for the model. */
function optionsOf(
  context: Context,
  [models, maxTokens, temperatures]: Options,
  setting: NonNullable<Model["setting"]>,
): { model: Model; tokens?: number; temperature?: number } {
  const [name, tokens] = [models?.getSingle(context), maxTokens?.getSingle(context)];
  return {
    model: name === undefined ? { name: settingsOf(context.engine)[setting], setting } : { name },
    tokens: tokens && Math.trunc(tokens),
    temperature: temperatures?.getSingle(context),
  };
}

/** Waits for the answer to a request. A failure is reported at the effect's line, and the trigger goes on without one. */
function ask(context: Context, effect: Effect, model: Model, request: Request | undefined): Pause {
  lastAnswer.set(context, undefined);
  return Pause.during(async (unloaded) => {
    try {
      if (!request)
        throw new ScriptError({ code: "gpt-prompt", message: "there is nothing to send, as the prompt is not set" });
      const content = await send(request, model, settingsOf(context.engine), unloaded);
      lastAnswer.set(context, new ConversationMessage("assistant", content));
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      if (!unloaded.aborted) context.error(effect, error.problem);
    }
  });
}

/**
 * Asks a chat model to answer a prompt, or to go on with a conversation. The trigger waits for the answer while all
 * others go on, and then finds it as the `last generated prompt`.
 * @note If the request fails, that is reported as an error and the trigger goes on with no answer.
 * @example
 * generate a chat completion with prompt "Name an epic sword." and max tokens 20 and temperature 1.2
 * set {_name} to the generated prompt
 * @example
 * add "Who are you?" parsed as conversation message to {_talk::*}
 * generate a chat completion with conversation {_talk::*}
 * add the last generated prompt to {_talk::*}
 */
export class EffChatCompletion extends Effect.of([
  `(generate|make) [a] chat[[ ]gpt] completion with (prompt|input) %string% ${OPTIONS}`,
  `(generate|make) [a] chat[[ ]gpt] completion with conversation %conversationmessages% ${OPTIONS}`,
]) {
  override get waits(): boolean {
    return true;
  }

  execute(context: Context): Pause {
    const [input, ...options] = this.slots;
    const { model, tokens, temperature } = optionsOf(context, options, "model");
    const messages = input
      .getArray(context)
      .map((said) => (typeof said === "string" ? { role: "user" as const, content: said } : { ...said }));
    const body = { model: model.name, temperature, messages };
    // Newer models refuse the old name of the limit, and older servers the new one.
    const request: Request = ({ chat }, how) =>
      chat.completions.create({ ...body, max_completion_tokens: tokens }, how).catch((error) => {
        const isNameRefused = /unrecognized|unsupported|unknown|extra|not (permitted|allowed|supported)/i.test(
          error.message,
        );
        if (!isNameRefused || !error.message.includes("max_completion_tokens")) throw error;
        return chat.completions.create({ ...body, max_tokens: tokens }, how);
      });
    return ask(context, this, model, messages.length > 0 ? request : undefined);
  }
}

/**
 * Asks a model to continue a text, and not to answer it. The result starts with the prompt, unless you say `without
 * echo`. The trigger waits for it as it does for a chat completion.
 * @example
 * generate a gpt completion with prompt "Once upon a time" and max tokens 50 without echo
 * set {_story} to the generated prompt
 */
export class EffCompletion extends Effect.of(
  `(generate|make) [a] [gpt] completion with (prompt|input) %string% ${OPTIONS} [quiet:without echo]`,
) {
  override get waits(): boolean {
    return true;
  }

  execute(context: Context): Pause {
    const [input, ...options] = this.slots;
    const { model, tokens, temperature } = optionsOf(context, options, "completionModel");
    const prompt = input.getSingle(context);
    if (prompt === undefined) return ask(context, this, model, undefined);
    const body = { model: model.name, max_tokens: tokens, temperature, prompt, echo: !this.hasTag("quiet") };
    return ask(context, this, model, ({ completions }, how) => completions.create(body, how));
  }
}

/**
 * The answer to the last completion that this run of the trigger asked for, as a message from the assistant. It is not
 * set if that request failed. A function also sees the answer that its caller had.
 * @example
 * generate a chat completion with prompt "Who are you?"
 * if the last generated prompt is set:
 *   set {_reply} to "The model says: %last generated prompt%"
 */
export class ExprGeneratedPrompt extends SimpleExpression.of("conversationmessage", "[the] [last] generated prompt") {
  protected get(context: Context): (ConversationMessage | undefined)[] {
    return [lastAnswer.get(context)];
  }
}
