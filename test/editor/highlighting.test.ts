import minecraft from "skriptkit/minecraft";
import { expect, test } from "vitest";
import { highlights } from "../../src/editor/highlighting.js";
import { hover } from "../../src/editor/hover.js";
import { createWorkspace } from "../../src/workspace/workspace.js";

test("a slot that is left out neither colours its line nor answers a hover", () => {
  const workspace = createWorkspace({ addons: [minecraft] });
  workspace.set("a.sk", 'on join:\n\tsend "hi"');
  const roles = highlights(workspace.document("a.sk")).filter(({ line }) => line === 2);
  expect(roles.map(({ role }) => role)).toEqual(["keyword", "string"]);
  expect(hover(workspace, { file: "a.sk", line: 2, column: 3 }).facts).toContain("effect");
});
