// Times how long a workspace takes to judge an edit, in a generated project of 200 files and 25,000 lines.
//
//   node bench/workspace.mjs
import minecraft from "skriptkit/minecraft";
import { createWorkspace } from "skriptkit/workspace";
import { median } from "./support.mjs";

const [FILES, FUNCTIONS] = [200, 25];

/** Each function calls one of the file before. */
const fileOf = (file, price) =>
  Array.from({ length: FUNCTIONS }, (_, index) =>
    [
      `function f${file}_${index}(who: player, n: number) :: number:`,
      `\tif {_who}'s health is less than ${price}:`,
      `\t\tsend "&cYou need %{_n} * ${price}% hearts" to {_who}`,
      `\tgive {_n} of diamond named "Prize ${index}" to {_who}`,
      `\treturn f${(file + FILES - 1) % FILES}_${index}({_who}, {_n} - 1)`,
    ].join("\n"),
  ).join("\n");

const workspace = createWorkspace({ addons: [minecraft] });
for (let file = 0; file < FILES; file++) workspace.set(`${file}.sk`, fileOf(file, 1));
if (workspace.diagnostics().length > 0) throw new Error(workspace.diagnostics()[0].message);
const times = Array.from({ length: FILES }, (_, file) => {
  const start = performance.now();
  workspace.set(`${file}.sk`, fileOf(file, 2));
  workspace.diagnostics();
  return performance.now() - start;
});
console.log(
  `An edit takes ${median(times).toFixed(1)} ms at the median, and ${Math.max(...times).toFixed(1)} ms at most.`,
);
