import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Completer } from "../editor/completion/completer.js";
import { indentUnit } from "../editor/format.js";
import { addonFiles, BUNDLED_ADDONS, DEFAULT_ADDONS, forgetAddons, loadAddon } from "../host/addons.js";
import type { Baseline } from "../host/baseline.js";
import { CONFIG_FILE, readConfig } from "../host/config.js";
import { addonNamesOf, openServerProjectIn, type ProjectOptions, type ServerProject } from "../host/project.js";
import { extensionsRead, findScripts, stampOf } from "../host/script-files.js";
import { pluginsOf, SKRIPT } from "../registry/plugins.js";
import { type Diagnostic, messageOf } from "../source/diagnostic.js";
import { createWorkspace, type Workspace } from "../workspace/workspace.js";
import { DocComments } from "./doc-comments.js";
import type { Root } from "./roots.js";
import type { ProjectStatus } from "./status.js";

/** A project that the editor has a file of: its vocabulary, and its scripts from the disk or from the editor. */
export class OpenProject {
  declare workspace: Workspace;
  declare completer: Completer;
  declare comments: DocComments;
  declare status: ProjectStatus;
  /** One level of indentation, if its config names one. */
  indent: string | undefined;
  /** The texts of its files that are open, which count in place of those on disk. */
  private readonly edited = new Map<string, string>();
  private readonly saved = new Map<string, { stamp: string; text: Uint8Array }>();
  private baseline: Baseline | undefined;
  private extensions: readonly string[] = [];
  private setUpFrom: readonly string[] = [];
  private setUpStamp: string | undefined;

  constructor(
    readonly root: Root,
    private readonly options: ProjectOptions,
    private isTrusted: boolean,
  ) {}

  get hasOpenFiles(): boolean {
    return this.edited.size > 0;
  }

  /** Those of a file's diagnostics that `check` reports: all that the baseline does not record. */
  withoutKnown(name: string, all: readonly Diagnostic[]): readonly Diagnostic[] {
    return this.baseline?.filter({ name, text: this.workspace.textOf(name) }, all) ?? all;
  }

  trust(): void {
    [this.isTrusted, this.setUpStamp] = [true, undefined];
  }

  /** @param text nothing, for a file that has been closed */
  edit(name: string, text: string | undefined): void {
    const isKnown = this.edited.has(name) && text !== undefined;
    if (text === undefined) this.edited.delete(name);
    else this.edited.set(name, text);
    // Other changes take effect with the next `refresh`.
    if (isKnown) this.workspace.set(name, text);
  }

  /** Brings in what has changed on disk, and says whether the project had to be set up again. */
  async refresh(): Promise<boolean> {
    const isStale = this.setUpFrom.map(stampOf).join() !== this.setUpStamp;
    if (isStale) await this.setUp();
    const { scripts } = this.root;
    const names = scripts === undefined ? [] : findScripts([scripts], this.extensions, () => undefined);
    const sources = [...new Set([...names, ...this.edited.keys()])].flatMap((name) => {
      const text = this.edited.get(name) ?? this.read(name);
      return text === undefined ? [] : { name, text };
    });
    this.workspace.setAll(sources);
    return isStale;
  }

  private read(name: string): Uint8Array | undefined {
    const stamp = stampOf(name);
    try {
      if (this.saved.get(name)?.stamp !== stamp) this.saved.set(name, { stamp, text: readFileSync(name) });
    } catch {
      this.saved.delete(name);
    }
    return this.saved.get(name)?.text;
  }

  private async setUp(): Promise<void> {
    const { folder, server } = this.root;
    let project: Pick<ServerProject, "addons" | "catalogs" | "notes" | "warnings"> & { baseline?: Baseline };
    let [names, withheld, fault]: [readonly string[], string[], string?] = [DEFAULT_ADDONS, []];
    forgetAddons();
    try {
      const config = readConfig(folder);
      this.indent = indentUnit(config.indent);
      withheld = this.isTrusted ? [] : (config.addons ?? []).filter((name) => !BUNDLED_ADDONS.includes(name));
      const options = {
        server: config.server ? undefined : server,
        ...this.options,
        isReloadable: true,
        without: withheld,
      };
      names = addonNamesOf(options, config);
      project = await openServerProjectIn(folder, options);
      this.workspace = createWorkspace({ addons: project.addons, settings: config.settings });
    } catch (error) {
      [names, fault] = [DEFAULT_ADDONS, messageOf(error)];
      project = {
        addons: await Promise.all(names.map((name) => loadAddon(name))),
        catalogs: [],
        notes: [],
        warnings: [],
      };
      this.workspace = createWorkspace(project);
    }
    const { addons, catalogs, notes, warnings, baseline } = project;
    this.baseline = baseline;
    this.completer = new Completer(this.workspace);
    this.comments = new DocComments(names, folder);
    this.extensions = extensionsRead(addons);
    this.setUpFrom = [join(folder, CONFIG_FILE), ...catalogs, ...addonFiles(), ...(baseline ? [baseline.path] : [])];
    // What failed may be a file that is not known yet, so each refresh tries again.
    this.setUpStamp = fault === undefined ? this.setUpFrom.map(stampOf).join() : undefined;
    this.status = {
      ...this.root,
      skriptVersion: pluginsOf(this.workspace.skript).all.find(({ name }) => name === SKRIPT)?.version,
      hasCatalog: catalogs.length > 0,
      withheld,
      notes: [...notes, ...warnings],
      fault,
    };
  }
}
