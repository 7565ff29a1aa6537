import { SimpleExpression } from "skriptkit";

/**
 * The name of the script's file, without its folder and its ending.
 * @example
 * print "%script name% is loaded"
 */
export class ExprScriptName extends SimpleExpression.of("string", "[the] script name") {
  protected get(): string[] {
    return [this.origin.line.file.replace(/^.*[\\/]|\.[^.\\/]*$/g, "")];
  }
}
