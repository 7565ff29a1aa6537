import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { createSkript } from "skriptkit";
import extras from "skriptkit/extras";
import { openPostgresStore, openStore } from "skriptkit/storage";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { PASSWORD, postgresPrograms, startCluster } from "../../scripts/postgres-cluster.mjs";
import { folderWith, seededRandom, skriptIn, start, valuesOf } from "./support.js";

if (!postgresPrograms && process.env.CI) throw new Error("PostgreSQL is not installed");
if (!postgresPrograms) console.warn("PostgreSQL is not installed, so the tests of shared variables are skipped.");

const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 20 });

async function engineAt(address) {
  const codes = [];
  const store = await openPostgresStore(address);
  const skript = createSkript({ addons: [extras], store, onDiagnostic: ({ code }) => codes.push(code) });
  onTestFinished(() => skript.close());
  let count = 0;
  const run = async (...lines) => {
    const text = ["on load:", ...lines].join("\n\t");
    expect((await skript.load([{ name: `${++count}.sk`, text }])).diagnostics).toEqual([]);
  };
  return { skript, codes, run, values: () => valuesOf(skript) };
}

test.each([
  `postgres://ann:12/${PASSWORD}@127.0.0.1/game`,
  `postgres://ann:12?${PASSWORD}@127.0.0.1/game`,
  `postgres://ann:12#${PASSWORD}@127.0.0.1/game`,
  `postgres://ann:${PASSWORD}`,
  `postgres:/ann:${PASSWORD}@127.0.0.1/game`,
  `mysql://ann:${PASSWORD}@127.0.0.1/game`,
])("a malformed address is refused, and not repeated: %#", async (address) => {
  const error = await openStore(address).catch((thrown) => thrown);
  expect(error.message).toMatch(/^the address of a database is written/);
  expect(inspect(error)).not.toContain(PASSWORD);
});

describe.skipIf(!postgresPrograms)("on PostgreSQL", () => {
  let cluster: Awaited<ReturnType<typeof startCluster>>;
  beforeAll(async () => {
    // A crash of the server alone loses nothing that it has handed to the system.
    cluster = await startCluster("fsync=off");
  }, 60_000);
  afterAll(() => cluster?.remove());
  const newAddress = async () => cluster.addressOf(await cluster.createDatabase());

  /** A way to the server that can be cut: now, or as the next commit passes, before the server has it or after. */
  async function fragileLink() {
    const sockets = new Set();
    const link = {
      isDown: false,
      cutAtCommit: undefined,
      cuts: 0,
      port: 0,
      cut: () => [...sockets].map((socket) => socket.destroy()),
    };
    const server = createServer((near) => {
      if (link.isDown) return void near.destroy();
      const far = connect(cluster.port, "127.0.0.1");
      for (const socket of [near, far]) sockets.add(socket.setNoDelay().on("error", () => undefined));
      far.on("close", () => near.destroy()).pipe(near);
      near
        .on("close", () => far.end())
        .on("data", (data) => {
          const cut = data.includes("COMMIT\0") && link.cutAtCommit;
          if (cut !== "before") far.write(data);
          if (!cut) return;
          Object.assign(link, { cutAtCommit: undefined, cuts: link.cuts + 1 });
          near.destroy();
        });
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    return Object.assign(link, { port: server.address().port });
  }

  test("engines that start at once share any name and any text", async () => {
    const address = await newAddress();
    const [first, second] = await Promise.all([engineAt(address), engineAt(address), engineAt(address)]);
    const odd = ["'); DROP TABLE skript_variables; --", '{"\\\0\ud800😀', "NULL", "$1", "é".repeat(20_000)];
    for (const text of odd) first.skript.variables.set(["odd", text], text);
    await eventually(second.values).toEqual(first.values());
    await second.run("delete {odd::*}", "set {zero} to -0");
    await eventually(first.values).toEqual({ zero: -0 });
  });

  test("the command runs, lists and imports, and never shows the password", async () => {
    const address = await newAddress();
    const folder = folderWith({ "main.sk": "on load:\n\tadd 1 to {n}", "old.csv": "a, boolean, 01\n" });
    const shown = address.replace(`:${PASSWORD}`, "");
    const data = ["--data", address];
    expect(await skriptIn(folder, "variables", ...data)).toMatchObject({
      code: 2,
      stderr: `error: no variables are stored in ${shown}\n`,
    });
    expect(await skriptIn(folder, "run", "main.sk", ...data)).toMatchObject({ code: 0, stderr: "" });
    expect(await skriptIn(folder, "variables", "--import", "old.csv", ...data)).toMatchObject({ code: 0 });
    expect((await skriptIn(folder, "variables", ...data)).stdout).toBe("{a} = true\n{n} = 1\n2 variables\n");
    const { code, stderr } = await skriptIn(folder, "run", "main.sk", "--data", `${shown}?password=wrong-secret`);
    expect([code, stderr]).toEqual([
      2,
      `error: ${shown} cannot be opened: password authentication failed for user "skript"\n`,
    ]);
  });

  test("tables of a newer format, and a database that cannot hold every text, are refused", async () => {
    const database = await cluster.createDatabase();
    await (await openPostgresStore(cluster.addressOf(database))).close();
    await cluster.query(database, "UPDATE skript_store SET version = 2");
    await expect(openPostgresStore(cluster.addressOf(database))).rejects.toThrow(/newer format 2/);
    const narrow = await cluster.createDatabase("TEMPLATE template0 ENCODING 'LATIN1'");
    await expect(openPostgresStore(cluster.addressOf(narrow))).rejects.toThrow(/encoding LATIN1/);
  });

  test("an engine that closes takes its own row away, and no other's", async () => {
    const database = await cluster.createDatabase();
    const engines = [await engineAt(cluster.addressOf(database)), await engineAt(cluster.addressOf(database))];
    const count = async () => (await cluster.query(database, "SELECT id FROM skript_engines")).length;
    for (const { run } of engines) await run("add 1 to {n}");
    await eventually(count).toBe(2);
    await engines[0].skript.close();
    expect(await count()).toBe(1);
  });

  test.each(["before", "after"])(
    "a commit counts once if the connection breaks %s the server has it",
    async (moment) => {
      const [database, link] = [await cluster.createDatabase(), await fragileLink()];
      const [fragile, sound] = [
        await engineAt(cluster.addressOf(database, link.port)),
        await engineAt(cluster.addressOf(database)),
      ];
      link.cutAtCommit = moment;
      await fragile.run("add 1 to {n}", "add 1 to {l::*}");
      await eventually(() => link.cuts).toBe(1);
      await fragile.run("add 10 to {n}", "add 2 to {l::*}");
      await fragile.skript.close();
      await eventually(sound.values).toEqual({ n: 11, "l::1": 1, "l::2": 2 });
    },
  );

  test("an engine that has missed a forgotten deletion reads everything anew", async () => {
    const database = await cluster.createDatabase();
    const [first, second] = [await engineAt(cluster.addressOf(database)), await engineAt(cluster.addressOf(database))];
    await first.run("set {old} to 1");
    await eventually(second.values).toEqual({ old: 1 });
    await second.skript.close();
    await cluster.query(
      database,
      "UPDATE skript_store SET revision = 10999; UPDATE skript_variables SET type = NULL, value = NULL",
    );
    const third = await engineAt(cluster.addressOf(database));
    await third.run("set {new} to 2");
    await eventually(first.values).toEqual({ new: 2 });
    expect(await cluster.query(database, "SELECT name FROM skript_variables")).toEqual([{ name: "new" }]);
  });

  const SPEND = [
    'with lock "bank":',
    "\tif {balance} >= 3:",
    "\t\tset {balance} to {balance} - 3",
    "\t\tadd 1 to {sales}",
  ];

  test("under a lock, a balance is never spent twice", async () => {
    const address = await newAddress();
    const engines = await Promise.all([0, 1, 2].map(() => engineAt(address)));
    await engines[0].run('with lock "bank":', "\tset {balance} to 100");
    await engines[0].skript.idle();
    for (const { run } of engines) await run("loop 20 times:", ...SPEND.map((line) => `\t${line}`));
    await Promise.all(engines.map(({ skript }) => skript.idle()));
    for (const { values } of engines) await eventually(values).toEqual({ balance: 1, sales: 33 });
    expect(engines.flatMap(({ codes }) => codes)).toEqual([]);
  });

  test("a lock outlasts a crash of the server, but not a long absence of its holder", async () => {
    const [database, link] = [await cluster.createDatabase(), await fragileLink()];
    const [holder, waiter] = [
      await engineAt(cluster.addressOf(database, link.port)),
      await engineAt(cluster.addressOf(database)),
    ];
    await holder.run('with lock "x":', "\tset {holder} to 1", "\twait 1 day");
    await eventually(waiter.values).toEqual({ holder: 1 });
    await waiter.run('with lock "x":', "\tset {holder} to 2");
    await cluster.crash();
    await eventually(() => holder.codes).toEqual(["store-away"]);
    await cluster.start();
    await holder.run("set {back} to true");
    await eventually(waiter.values).toEqual({ holder: 1, back: true });
    link.isDown = true;
    link.cut();
    await waiter.skript.idle();
    link.isDown = false;
    await eventually(holder.values).toEqual({ holder: 2, back: true });
    await eventually(() => holder.codes).toEqual(["store-away", "store-away", "lock-lost"]);
  });

  /** Each round is one stretch. A process that is started again goes on from what the database has of it. */
  const worker = (id, rounds) => `
on load:
	set {_done} to {done::${id}} ? 0
	while {_done} < 10000:
		loop ${rounds} times:
			add 1 to {_done}
			add 1 to {n}
			add ${id} * 10000 + {_done} to {log::*}
		set {done::${id}} to {_done}
		if size of {log::*} is not {n}:
			print "torn"
		print "at %{_done}%"
		wait a tick`;

  test.each([
    ["", 0],
    [", through seeded kills and crashes of the server", 12],
  ])(
    "four processes that each add and append 10,000 times end with 40,000 of each%s",
    { timeout: 180_000 },
    async (_, faults) => {
      const address = await newAddress();
      const witness = await engineAt(address);
      const ids = [0, 1, 2, 3];
      const folder = folderWith(Object.fromEntries(ids.map((id) => [`${id}.sk`, worker(id, faults ? 50 : 250)])));
      const launch = (id) => start(folder, ["run", `${id}.sk`, "--data", address]);
      const processes = ids.map(launch);
      const everyProcess = [...processes];
      const random = seededRandom(19);
      const { variables } = witness.skript;
      for (let fault = 1; fault <= faults; fault++) {
        await eventually(() => variables.get("n") ?? 0).toBeGreaterThan(fault * 2500);
        await sleep(random() * 50);
        const id = Math.floor(random() * 4);
        if (fault % 3 === 0) {
          // One that is still starting would refuse to run without its variables.
          await Promise.all(processes.map(({ printed }) => printed("at").catch(() => undefined)));
          await cluster.crash();
          await cluster.start();
        } else {
          processes[id].child.kill("SIGKILL");
          await processes[id].ended;
          processes[id] = launch(id);
          everyProcess.push(processes[id]);
        }
        expect(variables.list("log").size).toBe(variables.get("n"));
      }
      for (const { ended } of processes) expect(await ended).toMatchObject({ code: 0 });
      for (const { ended } of everyProcess) expect((await ended).stdout).not.toContain("torn");
      await eventually(() => variables.get("n")).toBe(40_000);
      const log = variables.list("log").values();
      expect(log.toSorted((a, b) => a - b).join()).toBe(Array.from({ length: 40_000 }, (_, index) => index + 1).join());
      expect((await engineAt(address)).skript.variables.list("log").values().join()).toBe(log.join());
    },
  );
});
