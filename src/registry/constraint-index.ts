import type { Constraint, Constraints } from "../syntax/constraint.js";
import { NO_CONSTRAINTS } from "../syntax/match.js";
import { defineState, type StateHolder } from "../types/state.js";
import type { Addon } from "./addon.js";
import { type Plugins, pluginKey, pluginsOf } from "./plugins.js";
import type { Registry, Rule } from "./registry.js";

/** The addons' constraints that hold for a server's versions, by the elements that they are about. */
export class ConstraintIndex {
  readonly reviews: readonly NonNullable<Constraints["review"]>[];
  private readonly byAddon = new Map<Addon, Constraints>();
  private readonly byPlugin = new Map<string, Map<string, Constraint[]>>();
  private readonly byRule = new Map<Rule, readonly Constraint[]>();

  constructor(addons: readonly Addon[], plugins: Plugins) {
    for (const addon of addons) if (addon.constraints) this.byAddon.set(addon, addon.constraints());
    for (const { plugin, elements } of this.byAddon.values()) {
      const byId = this.byPlugin.get(pluginKey(plugin)) ?? new Map<string, Constraint[]>();
      this.byPlugin.set(pluginKey(plugin), byId);
      for (const constraint of elements) {
        const { of, since, before } = constraint;
        if ((since && plugins.isBefore(plugin, since)) || (before && !plugins.isBefore(plugin, before))) continue;
        for (const id of of.split(/\s+/)) if (!byId.get(id)?.push(constraint)) byId.set(id, [constraint]);
      }
    }
    this.reviews = [...this.byAddon.values()].flatMap(({ review }) => review ?? []);
  }

  of(rule: Rule): readonly Constraint[] {
    let constraints = this.byRule.get(rule);
    if (!constraints) {
      constraints = this.find(rule);
      this.byRule.set(rule, constraints);
    }
    return constraints;
  }

  private find({ syntax, addon }: Rule): readonly Constraint[] {
    const own = this.byAddon.get(addon);
    // A bundler adds an underscore or a number to keep the names of classes apart.
    const name = syntax.name.replace(/^_|\d+$/g, "");
    const [plugin, id] = syntax.definition.listedAs ?? [own?.plugin, own?.ids?.[name] ?? name];
    return (plugin !== undefined && this.byPlugin.get(pluginKey(plugin))?.get(id)) || NO_CONSTRAINTS;
  }
}

const indexes = defineState(() => new Map<Registry, ConstraintIndex>());

/** It is made for the first parse, as only then has the engine been told of its server's versions. */
export function constraintsOf(engine: StateHolder, registry: Registry): ConstraintIndex {
  const index = engine.state(indexes).get(registry) ?? new ConstraintIndex(registry.addons, pluginsOf(engine));
  engine.state(indexes).set(registry, index);
  return index;
}
