// Sets Neovim up with the manual's own lines, and asks it what it shows.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, root } from "../project.js";

const hasNeovim = spawnSync("nvim", ["--version"]).status === 0;

const SESSION = `
vim.cmd("edit shop.sk")
vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end)
local function ask(method, params)
  params.textDocument = vim.lsp.util.make_text_document_params()
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 30000))
  return answer.result
end
local first = vim.diagnostic.get(0)[1]
local offered = ask("completion", { position = { line = 2, character = 4 } }).items
vim.lsp.util.apply_workspace_edit(ask("rename", { position = { line = 1, character = 13 }, newName = "fee" }), "utf-16")
vim.cmd("silent wall")
io.stdout:write(vim.json.encode({ line = first.lnum, code = first.code, labels = vim.tbl_map(function(item) return item.label end, offered) }))
vim.cmd("qall!")`;

test.skipIf(!hasNeovim && !process.env.CI)("Neovim shows an error, completes, and renames across files", () => {
  const setUp = /```lua\n(.*?)```/s.exec(readFileSync(join(root, "docs/editors.md"), "utf8"))[1];
  const command = [process.execPath, join(root, "dist/skript.cjs")].map((word) => JSON.stringify(word)).join(", ");
  const project = createProject(
    {
      "init.lua": setUp.replace('"skript", "lsp"', `${command}, "lsp"`),
      "session.lua": SESSION,
      "bank.sk": "function cost() :: number:\n\treturn 1\n",
      "shop.sk": 'on join:\n\tsend "😀 %cost()%"\n\ttelport player to {spawn}\n',
    },
    false,
  );
  const env = {
    ...process.env,
    ...Object.fromEntries(["CACHE", "DATA", "STATE"].map((kind) => [`XDG_${kind}_HOME`, project.folder])),
  };
  const args = ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "-c", "luafile session.lua", "-c", "cquit"];
  const { stdout, stderr } = spawnSync("nvim", args, { cwd: project.folder, env, encoding: "utf8", timeout: 55_000 });

  expect(JSON.parse(stdout || "null"), stderr).toEqual({
    line: 2,
    code: "unknown-effect",
    labels: expect.arrayContaining(["teleport %entities% to %location%"]),
  });
  expect(project.read("bank.sk")).toContain("function fee()");
  expect(project.read("shop.sk")).toContain('"😀 %fee()%"');
  project.remove();
});
