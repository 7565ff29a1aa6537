import { nodesOf, type PatternNode, type Sequence } from "./tree.js";

type Choice = Extract<PatternNode, { kind: "choice" }>;

/** One way through a pattern: its texts, slots and regexes, with single spaces. */
export type Spelling = readonly Exclude<PatternNode, { kind: "choice" | "tag" }>[];

/** Picks a branch, given the text that has come just before the choice. */
type Chooser = (choice: Choice, before: string) => Sequence;

const LEFT_OUT: Sequence = [];

function spell(tree: Sequence, choose: Chooser): Spelling {
  const nodes: Spelling[number][] = [];
  const textBefore = (): string => {
    const last = nodes.at(-1);
    return last?.kind === "text" ? last.text : "";
  };
  const visit = (node: PatternNode): void => {
    if (node.kind === "choice") choose(node, textBefore()).forEach(visit);
    else if (node.kind === "text") {
      const before = textBefore();
      if (before) nodes.pop();
      const text = (before + node.text).replace(/ +/g, " ");
      if (text !== " " || nodes.length > 0) nodes.push({ kind: "text", text: nodes.length ? text : text.trimStart() });
    } else if (node.kind !== "tag") nodes.push(node);
  };
  tree.forEach(visit);
  const ending = textBefore();
  if (ending) nodes.splice(-1, 1, { kind: "text", text: ending.trimEnd() });
  return nodes.filter((node) => node.kind !== "text" || node.text !== "");
}

/** Leaves out all that is optional, but for the endings that words need: `%player%'[s]`, `expir[ation|y]`. */
const briefly: Chooser = ({ isOptional, branches }, before) => {
  const isEnding = /[a-z]$/i.test(before) && branches.every(([first]) => first?.kind === "text" && first.text[0] > "@");
  return !isOptional || before.endsWith("'") || (isEnding && branches.length > 1) ? branches[0] : LEFT_OUT;
};

const fully: Chooser = ({ branches }) => branches.find((branch) => branch.length > 0) ?? LEFT_OUT;

/** A spelling as one text. Slots keep their percent signs, and lose their flags. */
export function textOf(spelling: Spelling): string {
  const show = (node: Spelling[number]): string =>
    node.kind === "text" ? node.text : node.kind === "slot" ? `%${node.spec.replace(/^[-*~^=]+|@.*/g, "")}%` : "…";
  return spelling.map(show).join("");
}

function distinct(spellings: readonly Spelling[]): Spelling[] {
  const byText = new Map(spellings.map((spelling) => [textOf(spelling), spelling]));
  byText.delete("");
  return [...byText.values()];
}

/** One short way to write a pattern, such as `teleport %entities% to %location%`, with `word` in it if it can be. */
export function plainSpelling(tree: Sequence, word?: string): string {
  const choose: Chooser = (choice, before) =>
    choice.branches.find(
      (branch) =>
        word &&
        textOf(spell(branch, choose))
          .split(/[^a-z]+/i)
          .includes(word),
    ) ?? briefly(choice, before);
  return textOf(spell(tree, choose));
}

/** The short way to write a pattern, and the way with all its optional parts if that differs by more than `the`. */
export function plainSpellings(tree: Sequence): Spelling[] {
  const [short, full] = [spell(tree, briefly), spell(tree, fully)];
  return distinct(textOf(full) === `the ${textOf(short)}` ? [full] : [short, full]);
}

/** A few spellings that between them go through every branch. There are as many as branches, not as combinations. */
export function coveringSpellings(tree: Sequence): Spelling[] {
  const choicesIn = (sequence: Sequence): Choice[] => nodesOf(sequence).filter((node) => node.kind === "choice");
  const through = (target: Choice, branch: Sequence): Spelling =>
    spell(tree, (choice, before) =>
      choice === target
        ? branch
        : (choice.branches.find((other) => choicesIn(other).includes(target)) ?? briefly(choice, before)),
    );
  return distinct([
    ...plainSpellings(tree),
    ...choicesIn(tree).flatMap((choice) =>
      [...choice.branches, ...(choice.isOptional ? [LEFT_OUT] : [])].map((branch) => through(choice, branch)),
    ),
  ]);
}
