import {
  type Constraint,
  type Expression,
  Literal,
  listInWords,
  type Parser,
  type Problem,
  quote,
  refusalOfChange,
  type SyntaxElement,
  type Type,
  Variable,
  withArticle,
} from "skriptkit";
import { requiresExperiment } from "../structures/experiments.js";

/** The target of `set … to …` or of `add … to …`, and the value. */
function sidesOf({ slots, origin }: SyntaxElement): (Expression | undefined)[] {
  return /^set /i.test(origin.text) ? [slots[0], slots[1]] : /^add /i.test(origin.text) ? [slots[1], slots[0]] : [];
}

/** The types that a server does not save. A subtype has a rule of its own, as a player has. */
const UNSAVED =
  /^(entity|livingentity|projectile|itementity|vehicle|display|commandsender|audience|inventory|inventoryholder|worldborder|lootcontext|damagesource|entitysnapshot|fireworkeffect|cachedservericon|script|config|node|function)$/;

function warnOfUnsaved(change: SyntaxElement): Problem | undefined {
  const [target, value] = sidesOf(change);
  if (!(target instanceof Variable) || target.isLocal || !value) return undefined;
  if (String(target).startsWith("{-") || (target.isSingle && /^add /i.test(String(change)))) return undefined;
  const { name, noun } = value.returnType;
  if (!UNSAVED.test(name)) return undefined;
  return {
    code: "not-stored",
    message: `${withArticle(noun)} cannot be saved, so ${quote(String(target))} loses it when the server stops`,
    hint: "if that is meant, start the variable's name with `-`",
  };
}

/** Items, blocks and entities share many names, and each is converted to the others as needed. */
const LOOSE_TYPES =
  /^(item|block|entity(data|type)|classinfo|material|enchantmenttype|particle|\w+particle|potioneffect$)/;

function warnOfAmbiguity(change: SyntaxElement, parser: Parser): Problem | undefined {
  const [target, value] = sidesOf(change);
  if (!(target instanceof Variable && value instanceof Literal)) return undefined;
  const { text } = value.origin;
  if (!/^[a-z][\w ]*$/i.test(text) || LOOSE_TYPES.test(value.returnType.name)) return undefined;
  const readers = parser.types.literalReaders.filter(({ type }) => !LOOSE_TYPES.test(type.name));
  const types = [
    ...new Set<Type>(readers.flatMap(({ type, parse }) => (parse(text, parser) === undefined ? [] : type))),
  ];
  if (types.length < 2) return undefined;
  return {
    code: "ambiguous-literal",
    message: `${quote(text)} can be ${listInWords(
      types.map(({ noun }) => withArticle(noun)),
      "or",
    )}`,
    hint: `say which, as in ${quote(`${text} (${value.returnType.noun})`)}`,
  };
}

export const statements: readonly Constraint[] = [
  { of: "EffChange", warns: warnOfUnsaved },
  { of: "EffChange", since: "2.11", warns: warnOfAmbiguity },
  { of: "EffSuppressTypeHints", refuses: requiresExperiment("type hints") },
  {
    of: "EffToggle",
    when: ({ slots }) => slots[0]?.source.returnType.name === "boolean",
    refuses: ({ slots }, parser) => slots[0] && refusalOfChange(slots[0], "set", parser),
  },
];
