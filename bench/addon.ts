// The TypeScript addon of the workload `hello-ts`.
import { type Context, defineAddon, Effect } from "skriptkit";

class EffWave extends Effect.of("wave") {
  execute({ engine }: Context): void {
    engine.print("o/");
  }
}

export default defineAddon({ name: "waving", syntax: [EffWave] });
