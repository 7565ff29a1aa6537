import { States } from "../types/state.js";

/** One version of one file. A reload makes a new one, so its state never outlives its code. */
export class Script extends States {
  isLoaded = false;

  constructor(readonly name: string) {
    super();
  }
}
