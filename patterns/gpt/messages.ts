import {
  type Context,
  defineComparator,
  defineConverter,
  defineType,
  type Expression,
  instanceOf,
  listInWords,
  PropertyExpression,
  quote,
  SimpleExpression,
  Variable,
} from "skriptkit";

declare module "skriptkit" {
  interface Types {
    conversationmessage: ConversationMessage;
  }
}

const ROLES = ["user", "assistant", "system"] as const;
type Role = (typeof ROLES)[number];

const roleNamed = (name: unknown): Role | undefined => ROLES.find((role) => role === name);

/** One turn of a conversation. */
export class ConversationMessage {
  constructor(
    public role: Role,
    public content: string,
  ) {}
}

/**
 * One turn of a conversation: who speaks, and what they say. It can be used as the text of its content, and a text that
 * is parsed as one becomes a message from the user. Variables that hold one are stored.
 * @example
 * set {_question} to "Who are you?" parsed as conversation message
 */
export const messageType = defineType({
  name: "conversationmessage",
  nouns: ["conversation message"],
  is: instanceOf(ConversationMessage),
  parseInput: (text) => new ConversationMessage("user", text),
  toText: ({ content }) => content,
  serializer: {
    write: ({ role, content }) => [role, content],
    read(json) {
      const [name, content] = Array.isArray(json) ? json : [];
      const role = roleNamed(name);
      return role && new ConversationMessage(role, String(content));
    },
  },
});

export const messageConverter = defineConverter("conversationmessage", "string", ({ content }) => content, {
  chains: false,
});

export const messageComparator = defineComparator(
  "conversationmessage",
  "conversationmessage",
  (a, b) => a.role === b.role && a.content === b.content,
);

/**
 * A message with no content yet. It is from the user, unless you give it another role.
 * @example
 * set {_bias} to a new conversation message with role system
 */
export class ExprNewMessage extends SimpleExpression.of(
  "conversationmessage",
  "[a] new conversation message [with role [:user|:assistant|:system]]",
) {
  protected get(): ConversationMessage[] {
    return [new ConversationMessage(roleNamed(this.tags[0]) ?? "user", "")];
  }
}

/** Changes messages where they are. One in a variable is put back, so that a store learns of the change. */
function alter(context: Context, holders: Expression<ConversationMessage>, change: Partial<ConversationMessage>): void {
  const messages = holders.getArray(context).map((message) => Object.assign(message, change));
  const { source } = holders;
  if (source instanceof Variable && source.isSingle && messages.length > 0) source.change(context, messages, "set");
}

/**
 * Who a message is from: `"user"`, `"assistant"` or `"system"`.
 * @example
 * set gpt role of {_message} to "system"
 */
export class ExprRole extends PropertyExpression.of("string", "gpt role of %conversationmessages%") {
  override readonly changes = { set: "string" };

  protected read({ role }: ConversationMessage): string {
    return role;
  }

  override change(context: Context, [name]: readonly string[]): void {
    const role = roleNamed(name.toLowerCase());
    if (role) alter(context, this.holders, { role });
    else
      context.error(this, {
        code: "gpt-role",
        message: `${quote(name)} is not a role`,
        hint: `the roles are ${listInWords(ROLES.map(quote))}`,
      });
  }
}

/**
 * What a message says.
 * @example
 * set {_message}'s gpt content to "Answer like a pirate."
 */
export class ExprContent extends PropertyExpression.of("string", "gpt content of %conversationmessages%") {
  override readonly changes = { set: "string", delete: "string" };

  protected read({ content }: ConversationMessage): string {
    return content;
  }

  override change(context: Context, [content = ""]: readonly string[]): void {
    alter(context, this.holders, { content });
  }
}
