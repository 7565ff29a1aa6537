# Minr Script Code's expressions and declarations. Every list is left-recursive, and nothing is ambiguous, so the work is
# linear. Whether `Name[…]` is a list or an index, and `Name(…)` a call or a construction, is left to the compiler.
@preprocessor typescript

@{%
import { tokenFeed } from "./token-feed.js";

const from = (first, last) => ({ start: first.start, end: last.end });
const binary = ([left, [sign], right]) => ({ kind: "binary", sign: sign.text, left, right, ...from(left, right) });
const append = (parts) => [...parts[0], parts.at(-1)];
%}

@lexer tokenFeed

expression -> or                          {% id %}
  | postfix %assign or                    {% ([target, sign, value]) => ({ kind: "assignment", sign: sign.text, target, value, ...from(target, value) }) %}

or -> and {% id %}               | or ("||") and {% binary %}
and -> equality {% id %}         | and ("&&") equality {% binary %}
equality -> comparison {% id %}  | equality ("==" | "!=") comparison {% binary %}
comparison -> sum {% id %}       | comparison ("<" | "<=" | ">" | ">=") sum {% binary %}
sum -> product {% id %}          | sum ("+" | "-") product {% binary %}
product -> power {% id %}        | product ("*" | "/" | "%") power {% binary %}
power -> unary {% id %}          | power ("^") unary {% binary %}

unary -> postfix                          {% id %}
  | ("!" | "-") unary                     {% ([[sign], operand]) => ({ kind: "unary", sign: sign.text, operand, ...from(sign, operand) }) %}

postfix -> primary                        {% id %}
  | postfix "[" arguments "]"             {% ([target, , items, last]) => ({ kind: "index", target, items, ...from(target, last) }) %}
  | postfix "." word                      {% ([target, , name]) => ({ kind: "field", target, name, ...from(target, name) }) %}
  | postfix "." word "(" arguments ")"    {% ([target, , name, , items, last]) => ({ kind: "method", target, name, items, ...from(target, last) }) %}

primary -> name                           {% id %}
  | name "(" arguments ")"                {% ([name, , items, last]) => ({ kind: "call", name, items, ...from(name, last) }) %}
  | %number                               {% ([token]) => ({ kind: "number", text: token.text, ...from(token, token) }) %}
  | %openQuote text %closeQuote           {% ([first, parts, last]) => ({ kind: "string", parts, ...from(first, last) }) %}
  | "(" or ")"                            {% ([first, inner, last]) => ({ ...inner, ...from(first, last) }) %}

arguments -> null {% () => [] %}  | values {% id %}
values -> or                      | values "," or {% append %}

text -> null {% () => [] %}       | text part {% append %}
part -> (%words | %escape)                {% ([[token]]) => token.value %}
  | %open or %close                       {% ([, inner]) => inner %}

word -> %name                             {% ([token]) => ({ kind: "name", text: token.text, ...from(token, token) }) %}
name -> word                              {% id %}
  | word "::" word                        {% ([first, , last]) => ({ kind: "name", text: `${first.text}::${last.text}`, ...from(first, last) }) %}

type -> name                              {% id %}
  | type "[" "]"                          {% ([target, , last]) => ({ kind: "index", target, items: [], ...from(target, last) }) %}

parameter -> type word                    {% ([type, name]) => ({ type, name }) %}
parameters -> parameter           | parameters "," parameter {% append %}

definition -> parameter ("=" or):?        {% ([parameter, tail]) => ({ ...parameter, value: tail?.[1] }) %}
variable -> ("final" | "relative"):* definition
                                          {% ([words, definition]) => ({ kind: "variable", modifiers: words.map(([{ text }]) => text), ...definition }) %}
signature -> type:? word "(" parameters:? ")"
                                          {% ([returns, name, , parameters]) => ({ kind: "signature", returns: returns ?? undefined, name, parameters: parameters ?? [] }) %}
member -> variable {% id %}       | signature {% id %}

loop -> parameter "in" or                 {% ([parameter, , list]) => ({ ...parameter, list }) %}
