# The pattern language. It is unambiguous, so a pattern has one parse or none.
@preprocessor typescript

@{%
import { leafOf, lexer } from "./lexer.js";
%}

@lexer lexer

branches -> sequence                {% ([only]) => [only] %}
          | branches "|" sequence   {% ([earlier, , last]) => [...earlier, last] %}

sequence -> null                    {% () => [] %}
          | sequence node           {% ([earlier, last]) => [...earlier, last] %}

# A leaf is text, an escape, a tag, a slot, a regex, or a group that holds only words.
node -> %leaf                       {% ([token]) => leafOf(token) %}
      | "(" branches ")"            {% ([, branches]) => ({ kind: "choice", isOptional: false, branches }) %}
      | "[" branches "]"            {% ([, branches]) => ({ kind: "choice", isOptional: true, branches }) %}
