import { type Block, type Context, Pause, type SyntaxElement } from "skriptkit";

/** Runs the block that sets up something new, if there is one. What comes after a wait in it goes on by itself. */
export function runSection(owner: SyntaxElement, body: Block | undefined, context: Context): void {
  const flow = body?.run(context);
  if (flow instanceof Pause) context.engine.detach(context.script, owner, flow);
}
