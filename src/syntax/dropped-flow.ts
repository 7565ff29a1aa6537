import type { Context } from "../runtime/context.js";
import { type Flow, type Jump, Pause } from "../runtime/flow.js";
import { ScriptError } from "../runtime/script-error.js";
import { Block } from "./block.js";
import { classOf } from "./culprits.js";
import type { Statement } from "./statement.js";

/** What a section's block has asked for during one `execute`, and that nothing has taken up yet. */
interface Asked {
  readonly context: Context;
  readonly pauses: Set<Pause>;
  jump?: Jump;
}

const HINT = "its `execute` must return what `body.run(context)` gives, or pass that to `andThen`";

/**
 * Makes a section that forgets to pass its block's `Flow` on say so. The rest of the block after a wait would never
 * run, which is an error. A `stop` or a `return` would do nothing, which a section may mean, so that is a warning.
 */
export function watchForDroppedFlow(section: Statement, firstBody: Block): void {
  let asked: Asked | undefined;
  const note = (flow: Flow, context: Context): Flow => {
    if (!asked || !flow) return flow;
    if (flow instanceof Pause) return keptUntilStarted(flow, asked.pauses);
    if (context === asked.context && flow.target !== section && !section.output) asked.jump = flow;
    return flow;
  };
  let body = new NotedBlock(firstBody, note);
  Object.defineProperty(section, "body", {
    configurable: true,
    get: () => body,
    set(block: Block | undefined) {
      body = (block && new NotedBlock(block, note)) as NotedBlock;
    },
  });

  const { execute } = section;
  section.execute = (context) => {
    const [outer, own]: [Asked | undefined, Asked] = [asked, { context, pauses: new Set() }];
    let flow: ReturnType<Statement["execute"]>;
    try {
      asked = own;
      flow = execute.call(section, context);
    } finally {
      asked = outer;
    }
    // A pause of the section's own may start that of its block later.
    const mayStartLater = flow instanceof Pause && !own.pauses.delete(flow);
    const code = "dropped-flow";
    if (own.pauses.size > 0 && !mayStartLater) {
      const message = `${classOf(section)} dropped a wait, so the rest of its block would never run`;
      throw new ScriptError({ code, message, hint: HINT });
    }
    if (own.jump && !flow)
      context.warn(section, { code, message: `${classOf(section)} went on after its block had left`, hint: HINT });
    return flow;
  };
}

/** The same wait, which is in `pending` until it is started. */
function keptUntilStarted(inner: Pause, pending: Set<Pause>): Pause {
  const pause: Pause = new Pause((wake) => {
    pending.delete(pause);
    return inner.wait((first) => wake(() => inner.resume(first)));
  }, inner.promise);
  pending.add(pause);
  return pause;
}

class NotedBlock extends Block {
  constructor(
    private readonly inner: Block,
    private readonly note: (flow: Flow, context: Context) => Flow,
  ) {
    super(inner.statements, undefined, inner.mayWait);
  }

  override run(context: Context, first?: number): Flow {
    return this.note(this.inner.run(context, first), context);
  }

  override repeat(...args: Parameters<Block["repeat"]>): Flow {
    return this.note(this.inner.repeat(...args), args[0]);
  }
}
