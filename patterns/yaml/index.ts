/**
 * Reads and writes YAML files, with the syntax of the SkriptYml addon. A file keeps its comments, its order and its
 * encoding. Paths are relative to the working folder, and cannot leave it.
 * @module skriptkit/yaml
 */
import { defineAddon, readSettings } from "skriptkit";
import standard from "skriptkit/standard";
import { CondYamlExists, EffSaveYaml, EffSetYaml, ExprYamlKeys, ExprYamlValue } from "./elements.js";
import { openFiles } from "./open-files.js";
import { sectionType } from "./values.js";

export default defineAddon({
  name: "yaml",
  requires: [standard],
  types: [sectionType],
  syntax: [ExprYamlValue, ExprYamlKeys, EffSetYaml, EffSaveYaml, CondYamlExists],
  setup(engine) {
    const files = engine.state(openFiles);
    files.folder = readSettings(engine, "yaml", { folder: "string" }).folder ?? files.folder;
    // However many changes a trigger makes, each file is written once, when the trigger ends or waits.
    return engine.observe({ onRest: () => files.saveAll(engine) });
  },
});
