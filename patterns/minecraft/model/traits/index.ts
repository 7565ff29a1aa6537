import { customName, health, openInventory, permissions, position, velocity } from "../world/entity.js";
import { signLines } from "./blocks.js";
import { displayText, shownBlock } from "./displays.js";
import {
  burning,
  despawns,
  hasAi,
  hasGravity,
  isGlowing,
  isInvisible,
  isInvulnerable,
  isSilent,
  scoreboardTags,
  showsName,
} from "./entities.js";
import { dyeColor, isBaby, isLeftHanded, isPowered, isSheared, mobSize, pathGoal, picksUpItems } from "./mobs.js";
import { displayName, tabFooter, tabHeader, tabName } from "./players.js";

/** The game's own traits that addons can read and write: `traits.openInventory.get(player)`. Their texts are packed. */
export const traits = {
  burning,
  customName,
  despawns,
  displayName,
  displayText,
  dyeColor,
  hasAi,
  hasGravity,
  health,
  isBaby,
  isGlowing,
  isInvisible,
  isInvulnerable,
  isLeftHanded,
  isPowered,
  isSheared,
  isSilent,
  mobSize,
  openInventory,
  pathGoal,
  permissions,
  picksUpItems,
  position,
  scoreboardTags,
  shownBlock,
  showsName,
  signLines,
  tabFooter,
  tabHeader,
  tabName,
  velocity,
} as const;
