// Times saving and loading 125,000 to 1,000,000 stored variables. Build first, then: node bench/storage.mjs
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createSkript } from "skriptkit";
import standard from "skriptkit/standard";
import { openSqliteStore } from "skriptkit/storage";

/** Four variables a round: a long list, and three fields under scattered keys, as players' uuids are. */
const script = (count) => `
on load:
	loop ${count / 4} times:
		set {_key} to "user-%mod(loop-value * 7919, 1000003)%"
		add loop-value to {log::*}
		set {users::%{_key}%::name} to {_key}
		set {users::%{_key}%::balance} to loop-value / 8
		set {users::%{_key}%::played} to 90 seconds`;

/** Gives the result, and the milliseconds on the clock and of the processor. */
async function timed(work) {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const result = await work();
  const { user, system } = process.cpuUsage(usage);
  return [result, `${Math.round(performance.now() - start)} / ${Math.round((user + system) / 1000)}`];
}

const rows = [];
for (const count of [125_000, 250_000, 500_000, 1_000_000]) {
  const folder = mkdtempSync(join(tmpdir(), "skript-bench-"));
  const open = async () => createSkript({ addons: [standard], store: await openSqliteStore(folder) });
  const writer = await open();
  const [, save] = await timed(async () => {
    await writer.load([{ name: "fill.sk", text: script(count) }]);
    await writer.close();
  });
  const [reader, load] = await timed(open);
  await reader.close();
  const loaded = reader.variables.entries().length;
  if (loaded !== count) throw new Error(`${loaded} of ${count} variables came back`);
  rows.push({
    variables: count,
    "set and save (wall / CPU ms)": save,
    "load (wall / CPU ms)": load,
    "file (MB)": Math.round(statSync(join(folder, "variables.db")).size / 1e6),
  });
  rmSync(folder, { recursive: true });
}
console.table(rows);
