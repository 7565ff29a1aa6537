import { ConstantSet } from "./constant-set.js";

const of = (entries: string, articles = false): ConstantSet => new ConstantSet({ entries, articles });

export const gameModes = of("survival; creative; adventure; spectator");
export const difficulties = of("peaceful; easy; normal|medium; hard");
export const weathers = of("clear|sun|sunny; rain|rainy|raining; thunder|thundering|thunderstorm");
export const environments = of("normal|[the] overworld; nether|the nether; the end|end; custom");
export const moonPhases = of(`full moon; waning gibbous; last quarter; waning crescent; new moon; waxing crescent;
  first quarter; waxing gibbous`);

export const damageCauses = of(
  `entity_attack: attack|entity attack; entity_sweep_attack: sweep attack|sweeping; contact; projectile; fall; fire;
  suffocation|suffocate; fire_tick: burning|burn|fire tick; melting|melt; lava; drowning|drown; block explosion; void|the void;
  entity explosion; lightning|lightning strike; suicide; starvation; poison; magic: potion; falling block; thorns;
  wither|wither [potion] effect; dragon_breath: dragon's breath|dragonfire; hot_floor: magma|hot floor; campfire;
  fly_into_wall: hitting wall while flying|flying into a wall; cramming; dryout; freeze; sonic boom; world border;
  kill|killed; custom: unknown|custom|plugin`,
  true,
);

export const healReasons = of(
  `regen: peaceful [regeneration|regen]; satiated|sated|satisfied|fed; eating|consuming|ingesting;
  ender crystal|end crystal; magic|[healing] potion; magic_regen: magic regen[eration]|regen[eration] potion;
  wither spawn|wither (spawning|summoning); wither|withered|withering|wither (effect|potion); custom|unknown|plugin`,
  true,
);

export const clickTypes = of(`left: left mouse [button]|lmb; right: right mouse [button]|rmb;
  shift_left: left mouse [button] with shift|shift+lmb; shift_right: right mouse [button] with shift|shift+rmb;
  window_border_left: window border using left mouse [button]|border using lmb; middle: middle mouse [button]|mmb;
  window_border_right: window border using right mouse [button]|border using rmb; number key|0-9;
  double_click: double click [using mouse]; drop: drop key|drop item|q; creative: creative action;
  control_drop: drop key with control|drop stack|ctrl+q; swap offhand|swap shield; unknown|unsupported|custom`);

export const inventoryActions = of(`nothing|do nothing; pickup all|pickup all items; pickup some|pickup some items;
  pickup half|pickup half stack; pickup_one: pickup single [item]|pickup one item; place all|place all items;
  place some|place some items; place one|place one item; swap with cursor|swap cursor [stack]|swap stack with cursor;
  drop_all_cursor: drop (all|stack|items) from cursor|drop cursor [stack]; clone stack; hotbar move and readd;
  drop_one_cursor: drop (one [item]|single item) from cursor|drop cursor item; unknown|unsupported|custom;
  drop_all_slot: drop (all|stack|items) from slot|drop slot [stack]; collect to cursor|collect items to cursor;
  drop_one_slot: drop (one [item]|single item) from slot|drop slot item; pickup from bundle|pickup items from bundle;
  move_to_other_inventory: instant move|shift move|move to other inventory; place from bundle|place items from bundle;
  hotbar_swap: swap [items] with hotbar|hotbar swap [items]; pickup all [items] into bundle;
  pickup some [items] into bundle; place all [items] into bundle; place some [items] into bundle`);

export const inventoryTypes = of(
  `chest: chest inventory; dispenser: dispenser inventory; dropper: dropper inventory; furnace: furnace inventory;
  workbench: workbench inventory; crafting: crafting table inventory; enchanting: enchanting table inventory;
  brewing: brewing stand inventory; player: player inventory; creative: creative inventory; anvil: anvil inventory;
  merchant: (merchant|villager) inventory; ender_chest: ender chest inventory; smithing: smithing inventory;
  beacon: beacon inventory; hopper: hopper inventory; shulker_box: shulker box inventory; barrel: barrel inventory;
  blast_furnace: blast furnace inventory; lectern: lectern inventory; smoker: smoker inventory; loom: loom inventory;
  cartography: cartography table inventory; grindstone: grindstone inventory; stonecutter: stonecutter inventory;
  composter: composter inventory; chiseled_bookshelf: [chiseled] bookshelf inventory; shelf: shelf inventory; jukebox;
  decorated_pot: decorated pot inventory; crafter: crafter inventory;
  smithing_new: new smithing table|upgrade gear [table]`,
  true,
);

export const closeReasons = of(`player; plugin; teleport; death; unknown; unloaded; disconnect|disconnected;
  open new|new opened; cant_use: can't use|can[ ]not use`);

export const equipmentSlots = of(`hand: main hand[s]|([main] hand|tool) slot[s]; off_hand: off hand [slot[s]];
  head: helmet[s]|(helmet|head) slot[s]; chest: chestplate[s]|(chestplate|chest) slot[s]; saddle: saddle slot[s];
  legs: (leggings|legs) [slot[s]]; feet: (boots|feet|shoes) [slot[s]]; body: body slot[s]|body armo[u]r[s| slot[s]]`);

const flag = (names: string): string => `(hide|hidden) (${names})|(${names}) hidden`;
export const itemFlags = of(`hide_enchants: ${flag("enchants|enchantments")}; ${flag("attributes")};
  hide_unbreakable: ${flag("unbreakable [status]")}; ${flag("destroys|(destroyable|breakable) blocks")};
  ${flag("placed on")}; ${flag("additional tooltip")}; ${flag("dye|dye color")}; ${flag("(armor|armour) trim")};
  ${flag("stored (enchants|enchantments)")}`);

export const teleportCauses = of(`plugin; command; ender pearl; nether portal; end portal|ender portal; unknown;
  spectate|spectator; end gateway|[ender] gateway; consumable effect; dismount|dismounted; exit bed|exiting bed|bed exit`);

export const teleportFlags = of(`inventory|open[ed] inventory; passengers|passenger; vehicle; pitch velocity;
  yaw velocity; yaw and pitch velocity|pitch and yaw velocity|directional velocity; x velocity; y velocity; z velocity;
  xyz velocity`);

export const spawnReasons = of(`natural; jockey; chunk generation; spawner|(mob|creature) spawner; egg; spawn egg;
  trial spawner|trial (mob|creature) spawner; lightning; buil(t|d) snowman; buil(t|d) iron golem; buil(t|d) wither;
  buil(t|d) copper golem; village defense|[iron] golem defense; village invasion|village invading; breeding|breed;
  slime split; reinforcements; nether portal; dispense egg|dispensing egg; infection|infected; cured; ocelot baby;
  silverfish (reveal|trap); mount; trap; ender pearl; shoulder|perching; drowned; sheared|shear; explosion; raid;
  patrol; beehive; piglin zombification; spell; frozen; metamorphosis; duplication; command; enchantment; default;
  ominous item spawner; release from bucket; potion effect; reanimate; rehydration|rehydrated; custom|customi(s|z)ed`);

export const respawnReasons = of("death; end portal; plugin");
export const quitReasons = of("disconnected|quit; kicked; timed out; erroneous state|erroneous");
export const experienceCooldownReasons = of("plugin; pickup orb|orb pickup");
export const careerChangeReasons = of("losing job; employment");

export const unleashReasons = of(`(holder|leashed) (gone|disappeared); player unleash[ed]|unleashed by player;
  distance; unknown`);

export const transformReasons = of(`curing|zombie cur(ing|e); infection|villager infection; unknown;
  (entity|skeleton) freez(ing|e)|skeleton converting to stray; mooshroom shear[ing]; lightning|creeper super charge;
  drowning|(entity|zombie) drowning|zombie converting to drowned; split|[magma] slime split[ting];
  piglin zombification; metamorphosis|tadpole (metamorphosis|converting [to frog])`);

export const resourcePackStates = of(`successfully (load[ed]|install[ed])|success; accept[ed]; downloaded; discarded;
  declin(ed|e)|refus(ed|e)|reject[ed]; failed to download|download fail|fail[ed]; failed [to] reload; invalid url`);

export const soundCategories = of(`master: master [volume] category; music: music category; weather: weather category;
  records: (record[s]|jukebox[es]) category|note[ ]block[s] category; blocks: block[s] category; ui|user interface;
  hostile: hostile [creature[s]|mob[s]] category; neutral: (neutral|friendly (creature[s]|mob[s])) category;
  players: player[s] category; ambient: (ambient|environment) category; voice: (voice|speech) category`);

export const potionCauses = of(`plugin; command; axolotl; attack; death; food; illusion; nautilus; unknown; warden;
  enter area effect cloud; arrow infliction; beacon effect; conduit effect; conversion|converted; dolphin boost;
  expiration|expired; drinking milk; (patrol|pillager) captain; drinking potion|potion drunk; villager trade;
  potion splash|splash potion; spider spawn|spawned spider; removal by resurrection; turtle helmet effect;
  wither rose infliction`);

export const potionActions = of("added|add; changed|change; cleared|clear; removed|remove|removal");
export const potionCategories = of("beneficial; harmful; neutral");
export const fireworkTypes = of(
  "ball|small [ball]; ball large|large [ball]; star|star shaped; burst; creeper|creeper face",
);
export const genes = of("normal; lazy; worried|worrisome; playful|happy; brown|brownish; weak; aggressive|savage|wild");
export const billboards = of("fixed; vertical|vertical pivot; horizontal|horizontal pivot; center|middle|center pivot");
export const textAlignments = of("center: centered|(center|middle) aligned; left: left aligned; right: right aligned");

const held = (person: string, side: string): string =>
  `${person} person ${side} hand|${person} person ${side} handed|${side} handed in ${person} person`;
export const itemTransforms = of(`none: no transform; head; gui|menu; ground|the ground; fixed|fixed position;
  ${held("third", "left")}; ${held("third", "right")}; ${held("first", "left")}; ${held("first", "right")}`);

export const fishingStates = of(`fishing|[fishing] rod cast|fishing line cast; caught fish|fish caught; reel in;
  caught entity|entity caught; in ground|bobber in ground; failed attempt|fish escape[d]; bite|fish bite;
  lured|fish lured`);

export const inputKeys = of(`forward [movement] key; backward [movement] key; right [movement] key; left [movement] key;
  jump key|jumping key; sneak key|sneaking key; sprint key|sprinting key`);

const tree = (names: string): string => `(${names}) tree|[any] (${names}) tree[s]`;
export const treeTypes = of(
  `tree|any tree; ${tree("regular|oak")}; ${tree("small (regular|oak)")}; ${tree("(big|large) (regular|oak)")};
  ${tree("redwood|spruce|fir")}; ${tree("small (redwood|spruce)")}; ${tree("(big|tall) (redwood|spruce)")};
  ${tree("mega (redwood|spruce)")}; ${tree("birch")}; ${tree("tall birch")}; ${tree("jungle")}; jungle bush;
  ${tree("small jungle")}; ${tree("(big|large) jungle")}; cocoa tree; ${tree("acacia")}; ${tree("dark oak")};
  ${tree("swamp")}; ${tree("cherry")}; ${tree("azalea")}; ${tree("mangrove")}; ${tree("pale oak")};
  [any] [huge|giant] mushroom; [huge|giant] red mushroom; [huge|giant] brown mushroom`,
  true,
);
