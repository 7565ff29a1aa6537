import { type Application, type Context, Converter, type DeclarationReflection, JSX } from "typedoc";
import { code } from "./site/markup.js";

/** In the colours of TypeDoc's theme, which follow its light and dark. */
const STYLE = Object.entries({ text: "interface", variable: "variable", literal: "enum", comment: "parameter" })
  .map(([role, kind]) => `pre.example .${role} { color: var(--color-ts-${kind}); }`)
  .join("\n");

/** On TypeDoc's own pages, shows the examples of syntax classes, types and functions as Skript and not as TypeScript. */
export function showExamplesAsSkript(app: Application): void {
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!isForScripts(context, reflection)) return;
    for (const part of reflection.comment?.getTags("@example").flatMap(({ content }) => content) ?? []) {
      if (part.kind === "code") part.text = part.text.replace(/^```ts\n/, "```skript\n");
    }
  });
  app.on("bootstrapEnd", () => {
    const setUp = app.options.getValue("markdownItLoader");
    app.options.setValue("markdownItLoader", (markdown) => {
      const { highlight } = markdown.options;
      markdown.options.highlight = (text: string, language: string, attributes: string): string =>
        /^(sk|skript)$/.test(language)
          ? JSX.renderElement(code({ lines: text.trimEnd().split("\n"), marks: [] }))
          : highlight(text, language, attributes);
      setUp(markdown);
    });
  });
  app.renderer.hooks.on("head.end", () => <style>{STYLE}</style>);
}

function isForScripts(context: Context, reflection: DeclarationReflection): boolean {
  const symbol = reflection.comment?.getTag("@example") && context.getSymbolFromReflection(reflection);
  const type = symbol && context.checker.getTypeOfSymbol(symbol);
  return Boolean(type?.getProperty("definition")) || /^(Type|Function)Definition$/.test(type?.getSymbol()?.name ?? "");
}
