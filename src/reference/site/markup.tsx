import MarkdownIt from "markdown-it";
import { JSX } from "typedoc";
import { parseSlotSpec } from "../../pattern/slot-spec.js";
import type { Sequence } from "../../pattern/tree.js";
import type { Example } from "../examples.js";
import { nounOf } from "../facts.js";
import { highlight } from "../highlight.js";
import type { Links } from "./links.js";

export function joined(items: readonly JSX.Children[], between: JSX.Children): JSX.Children[] {
  return items.flatMap((item, index) => (index > 0 ? [between, item] : [item]));
}

function tokens(example: Example): JSX.Children[] {
  return highlight(example).map(({ role, text }) => (role === "plain" ? text : <span class={role}>{text}</span>));
}

export function code(example: Example): JSX.Element {
  return (
    <pre class="example">
      <code>{tokens(example)}</code>
    </pre>
  );
}

// With `html` off, a comment's angle brackets stay text. Images are off as the site must work offline.
const markdown = new MarkdownIt({
  html: false,
  highlight: (text, language) =>
    /^(sk|skript|)$/.test(language) ? JSX.renderElement(code({ lines: text.trimEnd().split("\n"), marks: [] })) : "",
}).disable("image");

/** Renders a comment's Markdown. */
export function prose(text: string, links: Links, mode: "render" | "renderInline" = "render"): JSX.Element {
  const linked = text.replace(/\{@link\s+([^\s|}]+)[\s|]*([^}]*)\}/g, (_, name: string, label: string) => {
    const entry = links.named(name);
    if (entry) return `[${label || entry.title}](${links.to(entry)})`;
    return /^https?:/.test(name) ? `[${label || name}](${name})` : label || name;
  });
  return <JSX.Raw html={markdown[mode](linked)} />;
}

/** The first sentence of a comment, as plain text. */
export function firstSentence(text = ""): string {
  const paragraph = text
    .split(/\n\s*\n/)[0]
    .replace(/\{@link\s+([^\s|}]+)[\s|]*([^}]*)\}/g, (_, name, label) => label || name);
  const words = markdown.parseInline(paragraph.replace(/\s+/g, " "), {})[0]?.children ?? [];
  return words
    .map(({ content }) => content)
    .join("")
    .replace(/(?<=[.!?])\s+[A-Z].*/s, "");
}

/** @param name singular or plural, as in a slot */
export function typeLink(name: string, links: Links): JSX.Element {
  const href = links.toType(name);
  const noun = nounOf(name, links.types);
  return href ? (
    <a class="noun" href={href}>
      {noun}
    </a>
  ) : (
    <span class="noun">{noun}</span>
  );
}

export function typeLinks(names: readonly string[], links: Links, between = " or "): JSX.Children[] {
  return joined(
    names.map((name) => typeLink(name, links)),
    between,
  );
}

const sign = (text: string): JSX.Element => <span class="sign">{text}</span>;

/** A pattern in colour, without its marks, tags and flags. */
export function pattern(tree: Sequence, links: Links): JSX.Children[] {
  return tree.map((node) => {
    if (node.kind === "text") return node.text;
    if (node.kind === "regex") return <span class="regex">{`<${node.source}>`}</span>;
    if (node.kind === "slot")
      return <span class="slot">%{typeLinks(parseSlotSpec(node.spec)?.names ?? [], links, "/")}%</span>;
    if (node.kind === "tag") return "";
    const branches = joined(
      node.branches.map((branch) => pattern(branch, links)),
      [sign("|"), <wbr />],
    );
    return node.isOptional ? (
      <span class="optional">{[sign("["), branches, sign("]")]}</span>
    ) : (
      [sign("("), branches, sign(")")]
    );
  });
}

/** A spelling, with a placeholder for each slot. */
export function spelling(nodes: Sequence, links: Links): JSX.Children[] {
  return nodes.map((node) => {
    if (node.kind === "text") return node.text;
    const names = node.kind === "slot" ? (parseSlotSpec(node.spec)?.names ?? []) : [];
    return <var>{names.map((name) => nounOf(name, links.types)).join(" or ") || "…"}</var>;
  });
}
