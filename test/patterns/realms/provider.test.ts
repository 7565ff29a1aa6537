import extras from "skriptkit/extras";
import { createHarness } from "skriptkit/harness";
import { admit, serverOf } from "skriptkit/minecraft";
import realms, { DefinedWorld, Group, MemoryRealm, useRealm } from "skriptkit/realms";
import { expect, test } from "vitest";

const ID = "123e4567-e89b-42d3-a456-426614174000";

function open() {
  const harness = createHarness({ addons: [extras, realms] });
  const realm = new MemoryRealm(harness.skript);
  useRealm(harness.skript, realm);
  const alex = serverOf(harness.skript).player({ name: "Alex" });
  /** What each expression shows as, with Alex in `{_p}`. */
  const show = async (...expressions) => {
    await harness.run(
      ['set {_p} to offlineplayer("Alex")', ...expressions.map((words) => `print "%${words}%"`)].join("\n"),
    );
    expect(harness.diagnostics.splice(0).filter(({ code }) => code !== "needless-text")).toEqual([]);
    return harness.output.splice(0);
  };
  return { ...harness, realm, alex, show };
}

test("a boost has its event values, and counts until it expires", async () => {
  const { load, realm, alex, show, skript, clock, output, diagnostics } = open();
  await load(`
    on realm boost:
      print "%event-uuid% %event-profile% %event-boost-amount% %realm boost amount% %event-timestamp%"
      set {boost} to event-boost
      event-timestamp as date is now
      send amount of event-boost to player
      print "%difference between now and expiration of event-boost as date%"`);
  admit(skript, "Alex");
  const start = clock.now();
  realm.boost(alex, 2, 5000);
  expect([diagnostics, output.splice(0)]).toEqual([[], [`${alex.uuid} Alex 2 2 ${start}`, "2", "5 seconds"]]);
  expect(
    await show(
      "owner of {boost}",
      "the owner of realm booster {boost}",
      "amount of boost {boost}",
      "expiry of realm boost {boost}",
    ),
  ).toEqual([alex.uuid, alex.uuid, "2", String(start + 5000)]);

  realm.boost(serverOf(skript).player({ name: "Sam" }), 3);
  output.length = 0;
  const counts = [
    "realm boost level",
    "realm boost count of {_p}",
    "size of realm boost list",
    "size of {_p}'s realm boosts",
  ];
  expect(await show(...counts, "amount of realm booster realm boosts of {_p}")).toEqual(["5", "2", "2", "1", "2"]);
  clock.advance(5000);
  expect(await show(...counts)).toEqual(["3", "0", "1", "0"]);
});

test("joins, changes of language and pauses reach their triggers", async () => {
  const { load, realm, alex, skript, output, diagnostics } = open();
  await load(`
    on realm player join:
      print "%player% %realm join reason% %event-reason%"
    on realm player language change:
      send "%past event-language% %event-language%" to player
    on realm language event:
      print "%old realm language% %the new realm language% %realm language of player%"
    on realm pre pause:
      print "before"
    on realm post pause event:
      print "after"`);
  realm.detailsOf(alex.uuid).joinReason = "LOBBY";
  admit(skript, "Alex");
  realm.changeLanguage(alex, "DE_AT");
  realm.pause();
  expect(diagnostics).toEqual([]);
  expect(output).toEqual(["Alex LOBBY LOBBY", "EN DE_AT", "EN DE_AT DE_AT", "before", "after"]);
});

test("scripts see what the provider holds", async () => {
  const { realm, alex, show, run } = open();
  Object.assign(realm, { subdomain: "valley", isPromoted: true });
  Object.assign(realm.detailsOf(alex.uuid), {
    texture: "skin",
    networkGroup: new Group("n", "gold", { prefix: "[G]" }),
  });
  realm.boosterGroups.set(1, new Group("a", "fan")).set(5, new Group("b", "patron"));
  realm.boost(alex);
  await run('set realm display name to "&aValley"');
  const expected = {
    "realm custom domain": "valley",
    "whether realm is promoted": "true",
    "realm display name": "§aValley",
    "realm display name as string": "&aValley",
    "realm texture property of {_p}": "skin",
    "prefix of group primary network group of {_p}": "[G]",
    "all realm groups": "default, owner, fan and patron",
    "realm booster groups": "fan and patron",
    "realm booster group at 4 boosts": "fan",
    "realm booster group at 0 boosts": "<none>",
  };
  expect(await show(...Object.keys(expected))).toEqual(Object.values(expected));
});

test("worlds are found, ruled, loaded within the limit and deleted", async () => {
  const { realm, show, run, diagnostics } = open();
  const arena = new DefinedWorld(ID, "arena_1", "Arena");
  realm.addWorld(arena);
  await run(`
    set {arena} to realm world by display name "arena"
    set realm world rule "pvp" of {arena} to true
    load realm world {arena}`);
  expect(
    await show(
      "all defined realm worlds",
      'realm world by name "arena_1"',
      `name of realm world by uuid "${ID}"`,
      `realm world rule "pvp" of world "${ID}"`,
    ),
  ).toEqual(["world and Arena", "Arena", "arena_1", "true"]);
  expect(realm.isLoaded(arena)).toBe(true);

  realm.limits["loaded worlds"] = 1;
  await run(`unload realm world with uuid "${ID}"\nload realm world {arena}`);
  expect([realm.isLoaded(arena), diagnostics.splice(0)]).toMatchObject([false, [{ line: 3, code: "realm-refused" }]]);
  await run("delete realm world {arena}");
  expect(await show("realm worlds")).toEqual(["world"]);
});

test("a refused change is reported, and the trigger goes on", async () => {
  const { realm, run, output, diagnostics } = open();
  realm.refusal = "too many requests";
  await run("set realm privacy state to true\nprint realm privacy state");
  expect(diagnostics).toMatchObject([{ line: 2, message: "the realm refused this: too many requests" }]);
  expect(output).toEqual(["false"]);
});
