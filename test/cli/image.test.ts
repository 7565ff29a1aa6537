import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { loadImage, saveBytecode } from "../../src/cli/image.js";
import { folderWith } from "../storage/support.js";

test.each([
  ["versions", { ...process.versions, node: "20.11.1" }],
  ["platform", "haiku"],
  ["arch", "mips"],
  ["execPath", import.meta.filename],
])("bytecode is not offered to a Node with another `%s`", (key, value) => {
  const file = join(folderWith({ "image.cjs": "module.exports = 42;" }), "image.cjs");
  saveBytecode(file, loadImage(file).script);
  expect(loadImage(file).script.cachedDataRejected).toBe(false);
  vi.stubGlobal("process", Object.create(process, { [key]: { value } }));
  onTestFinished(() => void vi.unstubAllGlobals());
  const { script, exports } = loadImage(file);
  expect([script.cachedDataRejected, exports]).toEqual([undefined, 42]);
});
