import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { writeAtomically } from "../../../patterns/yaml/disk.js";
import { inFolder } from "./support.js";

test("the new bytes are on the disk before they take the place of the old", () => {
  const { folder, read } = inFolder({ "a.yml": "old" });
  const flushes = [];
  const flush = vi.spyOn(fs, "fsyncSync").mockImplementation((descriptor) => {
    flushes.push({ size: fs.fstatSync(descriptor).size, visible: read("a.yml") });
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    flush.mockRestore();
    syncBuiltinESMExports();
  });
  writeAtomically(join(folder, "a.yml"), Buffer.from("newer"));
  expect([flushes, read("a.yml")]).toEqual([[{ size: 5, visible: "old" }], "newer"]);
});
