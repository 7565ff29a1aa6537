import { Code, Compiler, type Slotted } from "./compiler.js";

/**
 * Writes a function that keeps the slots in variables, which V8 can hold in registers. That lasts until a rare path needs
 * the context: the slots are then put there, and `late` is that context. Code that has any other use for one is refused.
 */
export abstract class RegisterCompiler extends Compiler {
  private readonly used = new Set<number>();

  /** Gives the context that the slots are put in. In the function, `outer` is one that exists already. */
  protected abstract get home(): Code;

  /** Which slots are used is known only at the end, so a comment stands in for the code that stores them. */
  override get lateContext(): Code {
    return this.js`(late ?? (late = ${this.home}, /*store*/ late))`;
  }

  override get nearestContext(): Code {
    return this.js`(late ?? outer)`;
  }

  override get({ slot }: Slotted): Code {
    return this.js`(late ? late.slots[${slot}] : ${this.register(slot)})`;
  }

  override set({ slot }: Slotted, value: Code): Code {
    const held = this.temporary();
    return this.js`(${held} = ${value}, late ? late.slots[${slot}] = ${held} : ${this.register(slot)} = ${held})`;
  }

  override link<Compiled>({ source }: Code): Compiled | undefined {
    if (/\bcontext\b/.test(source)) return undefined;
    const store = this.each((register, slot) => this.js`late.slots[${slot}] = ${register}, `);
    return super.link(new Code(source.replaceAll("/*store*/", store.source)));
  }

  protected register(slot: number): Code {
    this.used.add(slot);
    return new Code(`s${slot}`);
  }

  protected each(write: (register: Code, slot: number) => Code): Code {
    return this.js`${Array.from(this.used, (slot) => write(this.register(slot), slot))}`;
  }
}

/** For a loop, whose context exists. It goes back to its variables at the start of each round. */
export class LoopCompiler extends RegisterCompiler {
  protected get home(): Code {
    return this.js`outer`;
  }

  /** @param round one round, which returns when the loop ends */
  loop(round: Code): Code {
    const load = this.each((register, slot) => this.js`var ${register} = late.slots[${slot}];`);
    const rounds = this.js`for (;;) { if (late) { ${load} late = undefined; } ${round} }`;
    return this.js`var late = outer; try { ${rounds} } finally { ${this.lateContext}; }`;
  }

  protected override define(body: Code): Code {
    return this.js`function (outer) { ${body} }`;
  }
}
