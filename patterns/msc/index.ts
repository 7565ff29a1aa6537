/**
 * Minr Script Code: a statically typed language with one operator a line, in `.msc` and `.nms` files.
 * @module skriptkit/msc
 */
import { defineAddon } from "skriptkit";
import minecraft from "skriptkit/minecraft";
import { OpPlayer, OpPrompt } from "./operators/chat.js";
import { OpChatScript } from "./operators/chat-scripts.js";
import { OpCommand, OpSpeed } from "./operators/commands.js";
import { OpDefine, OpUsing, OpVar } from "./operators/data.js";
import { OpFor, OpIf, OpReturn } from "./operators/flow.js";
import { OpCancel, OpCooldown, OpDelay } from "./operators/timing.js";
import { StructDefine, StructNamespace } from "./structures/namespaces.js";
import { StructScript } from "./structures/script.js";
import { language } from "./syntax/outline.js";

export default defineAddon({
  name: "msc",
  requires: [minecraft],
  language,
  syntax: [
    [StructNamespace, StructDefine, StructScript],
    [OpUsing, OpDefine, OpVar],
    [OpIf, OpFor, OpReturn],
    [OpPlayer, OpPrompt, OpChatScript],
    [OpCommand, OpSpeed],
    [OpDelay, OpCooldown, OpCancel],
  ].flat(),
});
