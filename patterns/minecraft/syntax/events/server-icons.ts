import type { ChangeMode, Context, Parser, Verdict } from "skriptkit";
import { defineState, defineType, Effect, instanceOf, SimpleExpression } from "skriptkit";
import { pingEvent } from "../../model/events/server.js";
import { DEFAULT_ICON, ServerIcon } from "../../model/values/server-icon.js";
import { ONLY_IN_A_PING } from "./server-list.js";

declare module "skriptkit" {
  interface Types {
    cachedservericon: ServerIcon;
  }
}

/**
 * A picture for the list of servers. The simulation knows it by its path, and never reads the file.
 * @example
 * set {_icon} to the default server icon
 */
export const serverIconType = defineType({
  name: "cachedservericon",
  nouns: ["server icon"],
  is: instanceOf(ServerIcon),
});

const loaded = defineState((): { last?: ServerIcon } => ({}));

/**
 * Loads a picture for the list of servers, which is then the `last loaded server icon`.
 * @example
 * load the server icon from file "icons/winter.png"
 */
export class EffLoadServerIcon extends Effect.of("load [the] server icon (from|of) [the] [image] [file] %string%") {
  execute(context: Context): void {
    const path = this.slots[0].getSingle(context);
    if (path !== undefined) context.state(loaded).last = new ServerIcon(path);
  }
}

/**
 * The picture that `load the server icon` loaded last.
 * @example
 * set {-winter icon} to the last loaded server icon
 */
export class ExprLastLoadedServerIcon extends SimpleExpression.of(
  "cachedservericon",
  "[the] [last[ly]] loaded server icon",
) {
  protected get(context: Context): (ServerIcon | undefined)[] {
    return [context.state(loaded).last];
  }
}

/**
 * The server's own picture or, during a ping, the one that is sent.
 * @example
 * on server list ping:
 *   set the server icon to {-winter icon}
 */
export class ExprServerIcon extends SimpleExpression.of(
  "cachedservericon",
  "[the] [:default|shown:(shown|sent)] [server] icon",
) {
  private isShown = false;

  override init(parser: Parser): Verdict {
    this.isShown = parser.isIn(pingEvent) && !this.hasTag("default");
    return this.isShown || !this.hasTag("shown") || ONLY_IN_A_PING;
  }

  protected get(context: Context): (ServerIcon | undefined)[] {
    return [this.isShown ? context.eventData(pingEvent)?.icon : DEFAULT_ICON];
  }

  override acceptChange(mode: ChangeMode): string | undefined {
    return this.isShown && (mode === "set" || mode === "reset") ? "cachedservericon" : undefined;
  }

  override change(context: Context, [icon = DEFAULT_ICON]: readonly unknown[]): void {
    const ping = context.eventData(pingEvent);
    if (ping) ping.icon = icon as ServerIcon;
  }
}
