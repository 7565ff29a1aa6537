import { Condition, type Skript, SkriptEvent, type SyntaxClass, type SyntaxElement } from "skriptkit";
import { descendantsOf } from "../src/syntax/element.js";
import { Match } from "../src/syntax/match.js";
import { Statement } from "../src/syntax/statement.js";

/** Has `onCall` told of each call of one object's method. */
function watch<Key extends string>(target: Record<Key, (...args: never[]) => unknown>, key: Key, onCall: () => void) {
  const method = target[key].bind(target);
  target[key] = (...args) => {
    onCall();
    return method(...args);
  };
}

/**
 * The classes that scripts have run. An element has run once the statement that it is part of has, an event once it has
 * been fired, and a structure once it has been read.
 */
export class ClassUsage {
  private readonly used = new Set<unknown>();

  follow(skript: Skript): void {
    const parse = skript.parse.bind(skript);
    skript.parse = (sources, options) => {
      const elements: SyntaxElement[] = [];
      const parsed = parse(sources, { ...options, onElement: (element) => elements.push(element) });
      for (const element of elements) this.track(element);
      return parsed;
    };
  }

  has(syntax: SyntaxClass): boolean {
    return this.used.has(syntax);
  }

  private track(element: SyntaxElement): void {
    const parts = descendantsOf(element);
    const use = (): void => {
      // What was simplified while parsing still has the origin of what it replaced.
      for (const { constructor: own, origin } of parts.splice(0))
        this.used.add(own).add(origin instanceof Match && origin.syntax);
    };
    const event = parts.find((part) => part instanceof SkriptEvent);
    // Events that keep their own time are never asked to `check`.
    if (event && Reflect.get(event, "subscribe") === Reflect.get(SkriptEvent.prototype, "subscribe"))
      watch(event, "check", use);
    else if (element instanceof Statement) {
      watch(element, "execute", use);
      // An `if` runs the branches after it, and asks only their conditions.
      for (const part of parts) if (part instanceof Condition) watch(part, "check", use);
    } else use();
  }
}
