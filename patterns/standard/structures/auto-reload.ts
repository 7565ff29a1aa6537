import { type Line, type Parser, readEntries, Structure } from "skriptkit";

/**
 * Has `skript run` load this script again each time that its file is saved, for as long as the run lasts. If the new text
 * has errors, the old goes on. `recipients` and `permission` say which players a server tells; here the terminal is told.
 * @example
 * auto reload
 *
 * every 5 seconds:
 *   log "change me"
 */
export class StructAutoReload extends Structure.of("auto[matically] reload [(this|the) script]", { body: "optional" }) {
  override load(parser: Parser, line: Line): void {
    const { recipients } = readEntries(parser, line, { recipients: "value?", permission: "value?" });
    if (recipients) parser.expression(recipients, "strings");
    parser.script.reloadsWhenSaved = true;
  }
}
