import nearley from "nearley";
import { defineState, type Excerpt, type Parser, quote } from "skriptkit";
import { Fault } from "./fault.js";
import rules from "./grammar.generated.js";
import { createLexer } from "./lexer.js";
import { feedOf, type Token } from "./token-feed.js";
import type { Goals } from "./tree.js";

const MAX_TOKENS = 10_000;
const MAX_NESTING = 200;

const FORMS: Partial<Record<keyof Goals, string>> = {
  definition: "it is written `Type name` or `Type name = value`",
  variable: "it is written `[final] [relative] Type name [= value]`",
  signature: "it is written `[ReturnType] name(Type parameter, …)`",
  member: "a member is written `[final] [relative] Type name [= value]` or `[ReturnType] name(Type parameter, …)`",
  loop: "it is written `@for Type name in list`",
};

const tools = defineState(() => ({
  lexer: createLexer(),
  grammar: nearley.Grammar.fromCompiled(rules as nearley.CompiledRules),
}));

/** Nearley's own report lists every rule that was open, which is slow to make and of no use to a script's author. */
class QuietParser extends nearley.Parser {
  reportError = (): string => "";
}

/** @throws Fault at the first token that does not fit */
export function parse<Goal extends keyof Goals>(parser: Parser, words: Excerpt, goal: Goal): Goals[Goal] {
  const grammar = Object.assign(parser.state(tools).grammar, { start: goal });
  const tokens = tokenize(parser, words, goal === "text" ? "text" : "code");
  const earley = new QuietParser(grammar, { lexer: feedOf(tokens) });
  const refuse = (token: Token | undefined, message: string, hint = FORMS[goal]): Fault =>
    new Fault({ code: "syntax-error", message, hint }, words, token);
  try {
    earley.feed("");
  } catch (error) {
    const { token } = error as { token?: Token };
    if (!token) throw error;
    throw refuse(token, `${quote(token.text)} cannot stand here`, HINTS.get(token.text));
  }
  if (earley.results.length > 0) return earley.results[0];
  throw refuse(tokens.at(-1), tokens.length > 0 ? "something must follow this" : "something is missing here");
}

const STRAIGHT = 'a string stands between straight quotes: `"text"`';
const HINTS = new Map([
  ["'", STRAIGHT],
  ["“", STRAIGHT],
  ["”", STRAIGHT],
  ["#", "a comment takes a line of its own"],
  ["{", "`{{…}}` is for texts and strings; here, write the value alone"],
  ["&", "`and` is written `&&`"],
  ["|", "`or` is written `||`"],
]);

function tokenize(parser: Parser, words: Excerpt, state: string): Token[] {
  const { lexer } = parser.state(tools);
  lexer.reset(words.text).setState(state);
  const tokens: Token[] = [];
  const open: Token[] = [];
  /** How many `-` and `!` have come in a row. */
  let signs = 0;
  for (const { type = "", text, value, offset } of lexer) {
    if (type === "space") continue;
    const token = { type, text, value, start: offset, end: offset + text.length };
    const sign = type === "sign" ? text : "";
    signs = sign === "-" || sign === "!" ? signs + 1 : 0;
    if (type === "open" || type === "openQuote" || sign === "(" || sign === "[") open.push(token);
    else if (type === "close" || type === "closeQuote" || sign === ")" || sign === "]") {
      if (open.at(-1)?.text !== OPENERS[text]) throw unpaired(words, open.at(-1) ?? token, open.length > 0);
      open.pop();
    }
    if (open.length + signs > MAX_NESTING) {
      const message = `this is nested deeper than the limit of ${MAX_NESTING}`;
      throw new Fault({ code: "nested-too-deeply", message, hint: "keep the inner part in a variable" }, words, token);
    }
    if (tokens.push(token) > MAX_TOKENS) {
      const message = "this line has more words and signs than the limit of 10,000";
      throw new Fault({ code: "line-too-complex", message, hint: "build the value over several lines" }, words, token);
    }
  }
  if (open.length > 0) throw unpaired(words, open[open.length - 1], true);
  return tokens;
}

const OPENERS: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}}": "{{", '"': '"' };

function unpaired(words: Excerpt, token: Token, opens: boolean): Fault {
  const code = token.text === '"' ? "unclosed-text" : "unpaired-bracket";
  const message = `this ${quote(token.text)} ${opens ? "is never closed" : "closes nothing"}`;
  return new Fault({ code, message }, words, token);
}
