import type { TextComponent } from "../text/component.js";
import { toLegacy } from "../text/legacy.js";
import type { Notice } from "./server.js";

/** The notice that shows a component, for `Server.notify`. */
export function textNotice(channel: Notice["channel"], component: TextComponent, details?: Notice["details"]): Notice {
  return { channel, text: toLegacy(component), component, ...(details && { details }) };
}
