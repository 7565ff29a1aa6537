/**
 * Reads and writes YAML files, with the syntax of the addons SkriptYml and skript-yaml. A file keeps its comments, its
 * order and its encoding. Paths are relative to the working folder, and cannot leave it.
 * @module skriptkit/yaml
 */
import { defineAddon } from "skriptkit";
import standard from "skriptkit/standard";
import { ExprYamlComment, ExprYamlHeader } from "./by-id/comments.js";
import {
  CondYamlLoaded,
  EffDeleteYaml,
  EffDeleteYamlDirectory,
  EffLoadYaml,
  EffLoadYamlDirectory,
  EffSaveLoadedYaml,
  EffUnloadYaml,
  ExprLoadedYaml,
} from "./by-id/files.js";
import { CondYamlEmpty, CondYamlPath, ExprAllYamlNodes, ExprLoadedYamlValue, ExprYamlNodes } from "./by-id/nodes.js";
import { CondYamlExists, EffSaveYaml, EffSetYaml, ExprYamlKeys, ExprYamlValue } from "./by-path.js";
import { folderOf } from "./folder.js";
import { openFiles } from "./open-files.js";
import { sectionType } from "./values.js";

export default defineAddon({
  name: "yaml",
  requires: [standard],
  types: [sectionType],
  syntax: [
    [ExprYamlValue, ExprYamlKeys, EffSetYaml, EffSaveYaml, CondYamlExists],
    [EffLoadYaml, EffLoadYamlDirectory, EffSaveLoadedYaml, EffUnloadYaml, EffDeleteYaml, EffDeleteYamlDirectory],
    [ExprLoadedYaml, CondYamlLoaded, CondYamlEmpty, CondYamlPath],
    [ExprLoadedYamlValue, ExprYamlNodes, ExprAllYamlNodes, ExprYamlComment, ExprYamlHeader],
  ].flat(),
  // These can be written without the word `yaml`, and must not take `path of …` or `header of …` from other addons.
  fallbacks: [ExprLoadedYamlValue, ExprAllYamlNodes, ExprYamlHeader],
  setup(engine) {
    const files = engine.state(openFiles);
    folderOf(engine);
    // However many changes a trigger makes, each file is written once, when the trigger ends or waits.
    return engine.observe({ onRest: () => files.saveAll(engine) });
  },
});
