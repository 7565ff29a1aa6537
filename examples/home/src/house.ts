import { defineEvent, defineState } from "skriptkit";

export class Room {
  constructor(readonly name: string) {}
}

export const ROOMS: readonly Room[] = ["hall", "kitchen", "lounge", "bedroom"].map((name) => new Room(name));

export class Temperature {
  constructor(readonly celsius: number) {}
}

/** The state of one house. Each engine has its own. */
export class House {
  readonly litRooms = new Set<Room>();
  readonly temperatures = new Map<Room, Temperature>();
  thermostat = new Temperature(18);
  /** Sends a text to the residents. The host puts its own way here. */
  notify: (text: string) => Promise<void> = async () => undefined;
}

export const house = defineState(() => new House());

export const motionEvent = defineEvent<{ room: Room }>({
  name: "motion",
  values: [{ type: "room", get: ({ room }) => room }],
});

export const readingEvent = defineEvent<{ room: Room; before: Temperature | undefined; now: Temperature }>({
  name: "temperature change",
  values: [
    { type: "room", get: ({ room }) => room },
    { type: "temperature", get: ({ now }) => now },
    { type: "temperature", time: -1, get: ({ before }) => before },
  ],
});

export const unlockEvent = defineEvent<{ visitor: string }>({
  name: "unlock",
  isCancellable: true,
  values: [{ type: "string", name: "visitor", get: ({ visitor }) => visitor }],
});
