import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import extras from "skriptkit/extras";
import gpt from "skriptkit/gpt";
import { createHarness } from "skriptkit/harness";
import minecraft from "skriptkit/minecraft";
import testing from "skriptkit/testing";
import { expect, onTestFinished, test, vi } from "vitest";

const KEY = "sk-test-0123456789";

const reply = (response, status, body) =>
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
const say = (response, content) => reply(response, 200, { choices: [{ message: { content }, text: content }] });
const parrot = (response, { messages, prompt }) => say(response, `re: ${prompt ?? messages.at(-1).content}`);

/** An engine that talks to a loopback server of its own. */
async function connect(answer = parrot, settings = {}, addons = [extras]) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = await json(request);
    requests.push({ path: request.url, authorization: request.headers.authorization, body, response });
    answer(response, body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const baseUrl = `http://127.0.0.1:${server.address().port}/v1`;
  const harness = createHarness({
    addons: [...addons, gpt],
    settings: { gpt: { apiKey: KEY, baseUrl, model: "small", ...settings } },
  });
  return { ...harness, requests, finish: (lines) => harness.run(lines).then(() => harness.skript.idle()) };
}

const messages = [{ role: "user", content: "Hi" }];

test.each([
  ['generate a chat gpt completion with prompt "Hi"', "/v1/chat/completions", { model: "small", messages }],
  [
    'make chatgpt completion with input "Hi" and model "big" and max tokens 9 and temperature 0',
    "/v1/chat/completions",
    { model: "big", messages, max_completion_tokens: 9, temperature: 0 },
  ],
  ['generate a gpt completion with prompt "Hi"', "/v1/completions", { model: "small", prompt: "Hi", echo: true }],
  [
    'generate completion with prompt "Hi" and temperature 0.5 without echo',
    "/v1/completions",
    { model: "small", prompt: "Hi", temperature: 0.5, echo: false },
  ],
])("%s", async (line, path, body) => {
  const { finish, requests, output, diagnostics } = await connect();
  await finish(`${line}\nprint "%generated prompt% (%gpt role of the last generated prompt%)"`);
  expect([diagnostics, output]).toEqual([[], ["re: Hi (assistant)"]]);
  expect(requests).toMatchObject([{ path, authorization: `Bearer ${KEY}` }]);
  expect(requests[0].body).toEqual(body);
});

test("a conversation is kept in a list, with a bias put before it", async () => {
  const { load, runTests, requests, diagnostics } = await connect(parrot, {}, [testing, minecraft]);
  await load(`
    command /ask <text>:
      trigger:
        set {_turn} to a new conversation message
        set {_turn}'s gpt content to arg
        add {_turn} to {talk::%player%::*}
        generate a chat completion with conversation {talk::%player%::*} and max tokens 50
        add last generated prompt to {talk::%player%::*}
        send last generated prompt

    test "talk":
      set {_p} to a new simulated player named "Alex"
      make {_p} execute command "/ask one"
      while size of {talk::%{_p}%::*} < 2:
        wait a tick
      set {talk::%{_p}%::0} to "Be brief" parsed as conversation message
      set gpt role of {talk::%{_p}%::0} to "System"
      set {talk::%{_p}%::*} to {talk::%{_p}%::*}
      make {_p} execute command "/ask two"
      while size of {talk::%{_p}%::*} < 5:
        wait a tick
      assert the messages received by {_p} are "re: one" and "re: two"
      loop {talk::%{_p}%::*}:
        if loop-value's gpt role is "assistant":
          add gpt content of loop-value to {_answers::*}
      assert {_answers::*} are "re: one" and "re: two"

    test "an answer is a text where one is wanted":
      generate a chat completion with prompt "Sword"
      set {_name} to generated prompt
      assert {_name} is "re: Sword"
      replace all "re: " in {_name} with ""
      assert name of (diamond sword named {_name}) is "Sword"`);
  expect((await runTests()).map(({ status, message }) => message ?? status)).toEqual(["passed", "passed"]);
  expect(diagnostics).toEqual([]);
  expect(requests[1].body.messages.map(({ role, content }) => `${role} ${content}`)).toEqual([
    "system Be brief",
    "user one",
    "assistant re: one",
    "user two",
  ]);
});

test("each run has its own answer, and holds up no other", async () => {
  const { load, skript, clock, requests, output } = await connect(() => undefined);
  await load(`
    function tell(who: text):
      print "%{_who}% got %last generated prompt%"
    function ask(who: text):
      generate a chat completion with prompt {_who}
      wait 1 second
      tell({_who})
    on load:
      ask("Alex")
      ask("Sam")
      tell("the caller")`);
  await vi.waitUntil(() => requests.length === 2, 30_000);
  for (const { response, body } of requests.toReversed()) parrot(response, body);
  await vi.waitUntil(() => skript.awaited.size === 0, 30_000);
  clock.advance(1000);
  expect(output.toSorted()).toEqual(["Alex got re: Alex", "Sam got re: Sam", "the caller got <none>"]);
});

const refuse = (status) => (response) => reply(response, status, { error: { message: `No luck with ${KEY}` } });
const choose = (choice) => (response) => reply(response, 200, { choices: [choice] });
const page = (status) => (response) => response.writeHead(status, { "content-type": "text/html" }).end("<html>Sign in");

test.each([
  ['generate a chat completion with prompt "Hi"', "`small` cannot be used, so set `model` in the settings"],
  ['generate a completion with prompt "Hi"', "set `completionModel` in the settings"],
  [
    'generate a chat completion with prompt "Hi" and model "old"',
    "`old` cannot be used, so change `model` on this line",
  ],
])("an unknown model's error says what to change: %s", async (line, words) => {
  const error = { code: "model_not_found", message: "It is gone." };
  const { finish, diagnostics } = await connect((response) => reply(response, 404, { error }));
  await finish(line);
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining(words) }]);
});

test("a server that knows only `max_tokens` is asked again with that", async () => {
  const error = { message: "Unrecognized request argument: max_completion_tokens" };
  const { finish, output } = await connect((response, body) =>
    "max_completion_tokens" in body ? reply(response, 400, { error }) : say(response, `at most ${body.max_tokens}`),
  );
  await finish('generate a chat completion with prompt "Hi" and max tokens 7\nprint generated prompt');
  expect(output).toEqual(["at most 7"]);
});

test("a busy server is asked again as often as the settings say", async () => {
  const { finish, requests, diagnostics } = await connect(
    (response) => response.writeHead(503, { "retry-after": "0" }).end(),
    { retries: 2 },
  );
  await finish('generate a chat completion with prompt "Hi"');
  expect([requests.length, diagnostics]).toMatchObject([3, [{ code: "gpt-request" }]]);
});

test.each([
  ["gpt-key", "(401)", refuse(401)],
  ["gpt-rate-limit", "(429): No luck with [key]", refuse(429)],
  ["gpt-request", "(500): No luck with [key]", refuse(500)],
  ["gpt-request", "failed: other side closed", (response) => response.destroy()],
  ["gpt-refusal", "refused: Not [key]", choose({ message: { content: null, refusal: `Not ${KEY}` } })],
  ["gpt-refusal", "content filter", choose({ message: {}, finish_reason: "content_filter" })],
  ["gpt-cut-off", "cut off", choose({ message: { content: "" }, finish_reason: "length" })],
  ["gpt-reply", "an HTML page", page(200)],
  ["gpt-request", "(502) with an HTML page", page(502)],
  ["gpt-request", "failed: No luck with [key]", refuse(200)],
  ["gpt-empty", "empty", (response) => say(response, "")],
  ["gpt-empty", "empty", (response) => reply(response, 200, {})],
])("%s is an error at the script's line, and leaves no old answer: %s", async (code, words, fail) => {
  const { finish, diagnostics, output } = await connect((response, body) =>
    body.messages[0].content === "good" ? parrot(response, body) : fail(response),
  );
  await finish(`
    generate a chat completion with prompt "good"
    generate a chat completion with prompt "bad"
    print "%generated prompt%"`);
  expect(diagnostics).toMatchObject([{ line: 3, severity: "error", code, message: expect.stringContaining(words) }]);
  expect(JSON.stringify(diagnostics)).not.toContain(KEY);
  expect(output).toEqual(["<none>"]);
});

test.each([
  ["says nothing", () => undefined],
  ["stops halfway", (response) => response.writeHead(200, { "content-type": "application/json" }).write("{")],
  ["asks for an hour's wait", (response) => response.writeHead(429, { "retry-after": "3600" }).end()],
])("a server that %s times out", async (_, answer) => {
  const { finish, diagnostics } = await connect(answer, { timeoutSeconds: 0.3, retries: 1 });
  await finish('generate a chat completion with prompt "Hi"');
  expect(diagnostics).toMatchObject([{ line: 2, code: "gpt-timeout" }]);
});

test("a quote after a backslash is explained", async () => {
  const { run, diagnostics } = await connect();
  await run('replace all \\"%nl%\\" in {_answer} with ""');
  expect(diagnostics).toMatchObject([{ code: "stray-sign", hint: expect.stringContaining('write a plain `"`') }]);
});

test("unloading a script gives up its request", async () => {
  const { run, skript, requests, diagnostics, output } = await connect(() => undefined);
  await run('generate a chat completion with prompt "Hi"\nprint "too late"');
  await vi.waitUntil(() => requests.length === 1, 30_000);
  skript.unload();
  await once(requests[0].response, "close");
  expect([diagnostics, output]).toEqual([[], []]);
});

test.each([
  ['generate a chat completion with prompt "Hi"', { apiKey: "" }, "gpt-key"],
  ["generate a chat completion with conversation {_none::*}", {}, "gpt-prompt"],
  ["generate a completion with prompt {_none}", {}, "gpt-prompt"],
  ['set gpt role of a new conversation message to "king"', {}, "gpt-role"],
])("%s sends nothing", async (line, settings, code) => {
  const { finish, diagnostics, requests } = await connect(parrot, settings);
  await finish(line);
  expect([diagnostics, requests]).toMatchObject([[{ line: 2, code }], []]);
});

test.each([
  [{ key: KEY }, "`gpt` has no setting `key`"],
  [{ timeoutSeconds: "5" }, "must be a number"],
  [{ timeoutSeconds: 0 }, "must be above 0"],
  [{ baseUrl: "" }, "must be an address"],
])("the settings %j are refused at the start", async (settings, message) => {
  await expect(connect(parrot, settings)).rejects.toThrow(message);
});
