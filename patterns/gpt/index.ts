/**
 * Asks a language model for completions, with the syntax of the SkriptGPT addon. It works with OpenAI's service and with
 * any server that has the same API.
 * @module skriptkit/gpt
 */
import { defineAddon } from "skriptkit";
import standard from "skriptkit/standard";
import { EffChatCompletion, EffCompletion, ExprGeneratedPrompt } from "./completions.js";
import { ExprContent, ExprNewMessage, ExprRole, messageComparator, messageConverter, messageType } from "./messages.js";
import { settingsOf } from "./settings.js";

export { ConversationMessage } from "./messages.js";

export default defineAddon({
  name: "gpt",
  requires: [standard],
  types: [messageType],
  converters: [messageConverter],
  comparators: [messageComparator],
  syntax: [EffChatCompletion, EffCompletion, ExprGeneratedPrompt, ExprNewMessage, ExprRole, ExprContent],
  setup: (engine) => void settingsOf(engine),
});
