import { Command, CommanderError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { AddonError } from "../host/addons.js";
import { ProjectError } from "../host/project-error.js";
import { StoreError } from "../runtime/stored/store.js";
import type { Flags } from "./project.js";
import { UsageError } from "./usage-error.js";

/** What a command's file exports. It gives the exit code. */
type Action = (...args: never[]) => Promise<number>;

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const format = (...choices: string[]): Option =>
  new Option("--format <name>", "how to print the results").choices(choices).default(choices[0]);

const syntax = (): Option =>
  new Option("--syntax <catalog>", "go by a docs.json, an addon's list or a server snapshot").argParser(collect);

/** Runs the command line, and gives the exit code: 0 fine, 1 errors in scripts or failed tests, 2 bad usage. */
export async function main(args: readonly string[], relaunch?: Flags["relaunch"]): Promise<number> {
  let exitCode = 0;
  const program = new Command("skript")
    .description("Runs, checks and tests Skript scripts without a server.")
    .version(manifest.version)
    .exitOverride();

  /** Each command's code is loaded only when it is run. */
  const command = (usage: string, description: string, load: () => Promise<{ default: Action }>): Command =>
    program
      .command(usage)
      .description(description)
      .option("--addon <name>", "add a bundled addon, a package, or a .ts or .js file", collect)
      .option("--no-defaults", "load only the named addons, and those that they require")
      .option("--plugin <name>", "say that the server has a plugin: NAME or NAME@VERSION", collect)
      .setOptionValue("relaunch", relaunch)
      .action(async (...values: unknown[]) => {
        exitCode = await (await load()).default(...(values as never[]));
      });

  command("run <paths...>", "run scripts, and exit when nothing waits", () => import("./run.js"))
    .option("--data <place>", "keep global variables in this folder, or at this postgres:// address")
    .option("--console", "take commands at a prompt, and reload a script when it is saved");
  command("check [paths...]", "parse scripts, and run nothing", () => import("./check.js"))
    .addOption(syntax())
    .option("--server <folder>", "go by a server's Skript and plugins; with no paths, check its scripts")
    .option("--fix", "apply the safe fixes, then report what is left")
    .option("--diff", "show what --fix would change, and change nothing")
    .option("--baseline <file>", "leave out the problems that this file records")
    .option("--update-baseline", "record all the problems that there are now")
    .option("--watch", "check again whenever a file changes")
    .addOption(format("pretty", "json", "github"));
  program
    .command("syntax")
    .description("manage the catalogs that `check` goes by")
    .command("add <source>")
    .description(
      "record a catalog in the project's config: skript@VERSION, skripthub, a URL, a file or a snapshot folder",
    )
    .option("--archive <url>", "where the versions of Skript's docs.json are", "https://docs.skriptlang.org/archives")
    .option("--hub <url>", "where SkriptHub's list of addons is", "https://skripthub.net/api/v1/addonsyntaxlist/")
    .action(async (source: string, flags: { archive: string; hub: string }) => {
      exitCode = await (await import("./syntax-add.js")).default(source, flags);
    });
  command("test [paths...]", "run the `test` blocks, or the one at FILE:LINE", () => import("./test.js"))
    .option("--name <text>", "run only the tests with this in their name", collect)
    .option("--isolate", "give each test a fresh server, and not each file")
    .option("--seed <number>", "use the random values of an earlier run")
    .option("--coverage", "show which lines ran, and write that as lcov and HTML")
    .option("--coverage-dir <folder>", "where to write the coverage (default: coverage)")
    .addOption(syntax())
    .option("--server <folder>", "load a server's scripts too, and go by its Skript and plugins")
    .option("--watch", "run again whenever a file changes")
    .addOption(format("pretty", "json", "junit"))
    .option("--variables <file>", "start from the values in a server's variables.csv")
    .option("--timeout <seconds>", "stop a test after this much real time (default: 10)");
  command(
    "variables [names...]",
    "list the variables of a store or of a server's variables.csv",
    () => import("./variables.js"),
  )
    .usage("[options] [variables.csv] [names...]")
    .option("--data <place>", "the folder or the postgres:// address of the store")
    .option("--import <file>", "put the variables of a server's variables.csv into the store")
    .option("--overwrite", "let the import replace values that the store has")
    .addOption(format("pretty", "json", "skript"));
  program
    .command("format <paths...>")
    .description("tidy the white space of scripts, in place")
    .option("--check", "only name the files that would change")
    .option("--indent <unit>", "tab, or a number of spaces (default: what most of each file has)")
    .action(async (paths: string[], flags: object) => {
      exitCode = await (await import("./format.js")).default(paths, flags);
    });
  command("lsp", "serve an editor over the Language Server Protocol", () => import("./lsp.js"))
    .option("--stdio", "talk on the standard streams, which is the only way")
    .option("--clientProcessId <pid>", "end when this process does")
    .option("--trust", "load the addons that a project's config names without asking")
    .addOption(syntax());
  command("explain <line>", "show which pattern matches each part of a line", () => import("./explain.js"))
    .addOption(syntax())
    .option("--in <header>", 'read it within an event, such as "on join"')
    .addOption(format("pretty", "json"));
  command("lint <addons...>", "find patterns that clash, never match or match everything", () => import("./lint.js"))
    .option("--quiet", "leave out the notes")
    .addOption(format("pretty", "json"));
  command("docs <addons...>", "build the syntax reference", () => import("./docs.js"))
    .requiredOption("--out <folder>", "where to write it")
    .option("--no-playground", "leave out the playground, and with it the addon's code")
    .option("--strict", "fail if an entry has no description or no example");
  program
    .command("init <name>")
    .description("write a small addon project in a new folder")
    .option("--no-defaults", "write a language of its own, with a host and with no Minecraft")
    .option("--skriptkit <spec>", "where npm gets skriptkit from (default: where this copy came from)")
    .action(async (name: string, flags: { skriptkit?: string; defaults?: boolean }) =>
      (await import("./init.js")).default(name, flags),
    );
  command("bundle <main>", "compile includes and classes to one plain script", () => import("./bundle.js"))
    .requiredOption("--out <file>", "where to write the script")
    .option("--debug", "keep the `debug` lines")
    .option("--syntax <catalog>", "check the script against a server's catalog", collect)
    .option("--no-check", "write the script whatever the check of it finds")
    .addOption(format("pretty", "json"));

  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (![UsageError, ProjectError, StoreError, AddonError].some((kind) => error instanceof kind)) throw error;
    process.stderr.write(`error: ${(error as Error).message}\n`);
    return 2;
  }
}
