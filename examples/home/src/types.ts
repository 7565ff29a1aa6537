import { type Addon, defineComparator, defineConverter, defineOperation, defineType } from "skriptkit";
import { ROOMS, Room, Temperature } from "./house.js";

declare module "skriptkit" {
  interface Types {
    room: Room;
    temperature: Temperature;
  }
}

const BY_SPELLING = new Map(ROOMS.flatMap((room) => [room.name, `the ${room.name}`].map((words) => [words, room])));

/**
 * A room of the house. Where a line leaves it out, it is the event's room.
 * @example
 * set {_room} to the kitchen
 */
export const roomType = defineType({
  name: "room",
  is: (value) => value instanceof Room,
  parse: (text) => BY_SPELLING.get(text.toLowerCase()),
  spellings: () => BY_SPELLING.keys(),
  values: () => ROOMS,
  default: "event-room",
  toText: ({ name }) => name,
  serializer: { write: ({ name }) => name, read: (name) => BY_SPELLING.get(String(name)) },
});

const DEGREES = /^(-?\d+(?:\.\d+)?) ?°C$/i;

/**
 * So many degrees Celsius: `21°C` or `-3.5°C`. It can stand for its number.
 * @example
 * set {_cosy} to 19°C + 2°C
 */
export const temperatureType = defineType({
  name: "temperature",
  is: (value) => value instanceof Temperature,
  parse(text) {
    const match = DEGREES.exec(text);
    return match ? new Temperature(Number(match[1])) : undefined;
  },
  literalForm: DEGREES,
  toText: ({ celsius }) => `${celsius}°C`,
  serializer: { write: ({ celsius }) => celsius, read: (json) => new Temperature(Number(json)) },
});

export const types: Partial<Addon> = {
  types: [roomType, temperatureType],
  converters: [defineConverter("temperature", "number", ({ celsius }) => celsius)],
  comparators: [defineComparator("temperature", "temperature", (a, b) => a.celsius - b.celsius)],
  operations: [
    defineOperation(
      ["temperature", "+", "temperature"],
      "temperature",
      (a, b) => new Temperature(a.celsius + b.celsius),
    ),
    defineOperation(
      ["temperature", "-", "temperature"],
      "temperature",
      (a, b) => new Temperature(a.celsius - b.celsius),
    ),
  ],
};
