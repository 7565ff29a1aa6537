// Times variables that are shared through PostgreSQL, on a server of its own with the default settings.
// Build first, then: node bench/shared.mjs
import { fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep, setImmediate as yieldTurn } from "node:timers/promises";
import { createSkript } from "skriptkit";
import extras from "skriptkit/extras";
import { openPostgresStore } from "skriptkit/storage";
import { startCluster } from "../scripts/postgres-cluster.mjs";

const ROUNDS = 10_000;
const LOCKS = 250;
const now = () => performance.timeOrigin + performance.now();

const SCRIPT = `
function add():
	add 1 to {n}
function append():
	add 1 to {log::*}
function setOne(n: number):
	set {table::%{_n}%} to 1
function spend(rounds: number):
	loop {_rounds} times:
		with lock "bank":
			set {spent} to {spent} + 1`;

async function open(address) {
  const skript = createSkript({ addons: [extras], store: await openPostgresStore(address) });
  await skript.load([{ name: "bench.sk", text: SCRIPT }]);
  return skript;
}

/** Each change is a stretch of its own, and the engine gets to its connection between any two. */
const repeat = (name) => async (skript, id) => {
  for (let round = 0; round < ROUNDS; round++) {
    await skript.callFunction(name, name === "setOne" ? [id * ROUNDS + round] : []);
    await yieldTurn();
  }
};

/** What each engine does, how many changes that is, and how many the database has of them. */
const WORKLOADS = {
  "add to one number": [repeat("add"), ROUNDS, (variables) => variables.get("n")],
  "append to one list": [repeat("append"), ROUNDS, (variables) => variables.list("log").size],
  "set different variables": [repeat("setOne"), ROUNDS, (variables) => variables.list("table").size],
  "read and set under one lock": [
    (skript) => skript.callFunction("spend", [LOCKS]).then(() => skript.idle()),
    LOCKS,
    (variables) => variables.get("spent"),
  ],
};

async function actAsEngine(address, workload, id) {
  const skript = await open(address);
  process.send("ready");
  await once(process, "message");
  if (workload !== "stamp") await WORKLOADS[workload][0](skript, Number(id));
  else for (let round = 0; round < 500; round++) await sleep(20).then(() => skript.variables.set("sent", now()));
  await skript.close();
  process.send("done", () => process.disconnect());
}

/** The seconds from when all engines have started until all have had their last change committed. */
async function runEngines(address, workload, count) {
  const engines = Array.from({ length: count }, (_, id) => fork(process.argv[1], [address, workload, id]));
  const hearFromAll = () => Promise.all(engines.map((engine) => once(engine, "message")));
  await hearFromAll();
  const start = now();
  for (const engine of engines) engine.send("go");
  await hearFromAll();
  return (now() - start) / 1000;
}

async function measure(cluster) {
  const newAddress = async () => cluster.addressOf(await cluster.createDatabase());
  const table = {};
  for (const [workload, [, changes, countOf]] of Object.entries(WORKLOADS)) {
    table[workload] = {};
    for (const count of [1, 4]) {
      const address = await newAddress();
      const seconds = await runEngines(address, workload, count);
      const witness = await open(address);
      await witness.close();
      if (countOf(witness.variables) !== count * changes) throw new Error(`${workload}: changes are missing`);
      table[workload][`changes a second, ${count} in all`] = Math.round((count * changes) / seconds);
    }
  }
  console.table(table);

  const address = await newAddress();
  const listener = await open(address);
  const delays = [];
  listener.variables.watch((_, sent) => delays.push(now() - sent));
  await runEngines(address, "stamp", 1);
  await listener.close();
  delays.sort((a, b) => a - b);
  const at = (share) => delays[Math.floor(share * (delays.length - 1))].toFixed(1);
  console.log(
    `From a change to another process's seeing it: ${at(0.5)} ms at the median, ${at(0.99)} ms at the 99th percentile`,
  );
}

if (process.send) await actAsEngine(...process.argv.slice(2));
else {
  const cluster = await startCluster();
  await measure(cluster).finally(cluster.remove);
}
