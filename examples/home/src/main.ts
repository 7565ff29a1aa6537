// Plays an evening against the rules, on a clock that this program moves.
import { readdirSync, readFileSync } from "node:fs";
import { VirtualClock } from "skriptkit";
import { openHome } from "./host.js";
import { house, ROOMS, Temperature } from "./house.js";
import { askToUnlock, reportMotion, reportTemperature } from "./sensors.js";

const rules = readdirSync("rules").map((name) => ({ name, text: readFileSync(`rules/${name}`) }));
const clock = new VirtualClock();
const skript = await openHome(rules, async (text) => console.log(`[phone] ${text}`), { clock });
const [hall, , , bedroom] = ROOMS;
const lights = (): string => Array.from(skript.state(house).litRooms, ({ name }) => name).join(", ") || "none";

for (const visitor of ["Mallory", "Ada"]) console.log(visitor, askToUnlock(skript, visitor) ? "comes in" : "stays out");
reportMotion(skript, hall);
console.log("lit:", lights());
clock.advance(3 * 60_000);
console.log("lit three minutes later:", lights());
reportTemperature(skript, bedroom, new Temperature(14));
console.log(await skript.callFunction("status", []));
await skript.close();
