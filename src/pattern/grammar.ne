# The pattern language. It is unambiguous, so a pattern has one parse or none.
@preprocessor typescript

@{%
import { lexer } from "./lexer.js";
%}

@lexer lexer

branches -> sequence                {% ([only]) => [only] %}
          | branches "|" sequence   {% ([earlier, , last]) => [...earlier, last] %}

sequence -> null                    {% () => [] %}
          | sequence node           {% ([earlier, last]) => [...earlier, last] %}

node -> %text                       {% ([{ value }]) => ({ kind: "text", text: value }) %}
      | %escape                     {% ([{ value }]) => ({ kind: "text", text: value }) %}
      | %tag                        {% ([{ value }]) => ({ kind: "tag", name: value }) %}
      | %slot                       {% ([{ value }]) => ({ kind: "slot", spec: value }) %}
      | %regex                      {% ([{ value }]) => ({ kind: "regex", source: value }) %}
      | "(" branches ")"            {% ([, branches]) => ({ kind: "choice", isOptional: false, branches }) %}
      | "[" branches "]"            {% ([, branches]) => ({ kind: "choice", isOptional: true, branches }) %}
