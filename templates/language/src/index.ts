/**
 * The language of a chat bot.
 * @module
 */
import { type Context, defineAddon, defineEvent, Effect, SkriptEvent } from "skriptkit";
import standard from "skriptkit/standard";

/** What the host passes with a message. Scripts add to `replies`. */
export interface Message {
  readonly text: string;
  readonly replies: string[];
}

export const messageEvent = defineEvent<Message>({
  name: "message",
  values: [{ type: "string", name: "message", get: ({ text }) => text }],
});

/**
 * When a message comes, or one that has a word in it.
 * @example
 * on message with "hello":
 *   reply "You said %event-message%."
 */
export class EvtMessage extends SkriptEvent.of(messageEvent, "message [with %-*string%]") {
  override check(context: Context, { text }: Message): boolean {
    const word = this.slots[0]?.getSingle(context) ?? "";
    return text.toLowerCase().includes(word.toLowerCase());
  }
}

/**
 * Answers the message.
 * @example
 * on message:
 *   reply "Go on." loudly
 */
export class EffReply extends Effect.of("reply %strings% [:loudly]", { events: [messageEvent] }) {
  execute(context: Context): void {
    for (const text of this.slots[0].getArray(context)) {
      context.eventData(messageEvent)?.replies.push(this.hasTag("loudly") ? text.toUpperCase() : text);
    }
  }
}

export default defineAddon({ name: "my-addon", requires: [standard], syntax: [EvtMessage, EffReply] });
