// A row: the header of a trigger; what a test fires, if not just that header; a text that the trigger prints; what comes
// of it; and an event that is like it, for which the trigger must not run. Alex is online, and holds nothing.
const TABLE = `
connect | connect with hostname: "play.test" | %player% %hostname% %IP% | Alex play.test 127.0.0.1
join | | %player% | Alex
first join | | %player% | Alex
quit | quit with reason: timed out | %quit reason% | timed out
kick | kick with message: "bye" | %kick message% | bye
respawn | respawn with point: "bed" | %whether the respawn location is a bed% %respawn reason% | true death
chat | chat with message: "hi" | %message% %recipients% | hi Alex
broadcast | broadcast with message: "hi" | %broadcast message% | hi
command "/warp" | | %sender% %full command% | Alex warp | command "/warps"
tab complete of "/kit" | | %sender% | Alex | tab complete of "/warp"
send command list | send command list with commands: "a" and "b" | %sent commands list% | a and b
language change | | %player% | Alex
resource pack declined | | %whether the resource pack was declined% | true | resource pack accepted
server list ping | server list ping with address: "10.0.0.1" | %IP% %protocol version% %server icon% | 10.0.0.1 774 server-icon.png
sneak toggle | | %player% | Alex
sprint toggle | | %player% | Alex
flight toggle | | %player% | Alex
jump | | %player% | Alex
arm swing | | %player% | Alex
hunger meter change | hunger meter change with before: 3 | %past food level of player% | 3
level up | | %player% | Alex | level down
experience increase | experience change with experience: 7 | %event-experience% | 7 xp | experience decrease
player experience cooldown change | player xp cooldown change with before: 1 second, cooldown: 2 seconds | %past event-timespan% %event-timespan% %xp cooldown change reason% | 1 second 2 seconds plugin
game mode change to creative | | %event-game mode% | creative | game mode change to adventure
player world change | | %past event-world% %event-world% | world_nether world
bed enter | | %type of event-block% | red bed
bed leave | | %type of event-block% | red bed
player deep sleep | | %player% | Alex
player start spectating of a cow | | %player% | Alex | player swap spectating of a cow
player stop spectating | | %player% | Alex | player start spectating
player swap spectating from a cow | | %player% | Alex | player stop spectating of a cow
press of jump key | press of jump key with others: forward key | %past input keys of player%/%size of event-input keys% %whether player was pressing jump key% | forward movement key/2 false | release of jump key
zombie teleport | zombie teleport with cause: ender pearl | %event-entity% %teleport cause% | zombie ender pearl | player teleport
player move | | %distance between past event-location and event-location% | 16 | pig move
player turn around | | %event-entity% | Alex | player move with to: block south of {alex}
step on gold block | | %type of event-block% | gold block | step on stone
player chunk enter | | %whether past event-chunk is event-chunk% | false | player move with to: block south of {alex}
pressure plate | | %type of clicked block% | stone pressure plate | trip
trip | | %type of event-block% | tripwire | pressure plate
portal | | %player% %teleport cause% | Alex nether portal | entity portal
entity portal | | %event-entity% | pig | portal
portal enter | | %event-entity% | pig
swim toggle | | %event-entity% | Alex
toggling gliding | | %event-entity% | Alex
riptide | | %event-item% | trident
elytra boost | | %event-item% %whether the used firework will be consumed% | firework rocket true
mount | mount with mount: a pig | %event-entity% %event-vehicle% | Alex pig | dismount
dismount | | %event-vehicle% | horse | mount
vehicle enter | | %event-entity% | Alex | mount with mount: a cow
vehicle exit | | %event-entity% | Alex | vehicle enter
vehicle create | | %event-vehicle% | regular minecart
vehicle damage | vehicle damage with attacker: {alex}, hearts: 2 | %attacker% %victim% %damage% | Alex regular minecart 2
vehicle destroy | vehicle destroy with attacker: a zombie | %event-entity% | zombie
vehicle move | | %event-vehicle% | regular minecart
vehicle collision with obsidian | | %type of event-block% | obsidian | vehicle collision with a zombie
vehicle entity collision with a zombie | | %event-entity% | zombie | vehicle block collision
damage of cow by zombie | | %victim% %attacker% %damage% %damage cause% %damage type of event-damage source% | cow zombie 1 attack mob attack | damage of cow by skeleton
damage by arrow | | %projectile% %damage cause% | arrow projectile | damage by zombie
death of zombie | death of zombie with drops: a stick and an apple | %victim% %drops% | zombie stick and apple | death of cow
heal of player from satiated | | %heal amount% %heal reason% | 1 satiated | heal of player from magic
resurrect | | %event-entity% | Alex
combust | | %event-entity% | pig
attempt to attack a cow | | %attacker% %victim% %victim zombie% | Alex cow <none> | attempt to attack a pig
explode | explode with yield: 0.5 | %event-entity% %explosion's block yield% | creeper 0.5
explosion prime | | %explosion radius% %whether the explosion is fiery% | 3 false
firework explosion colored red | | %event-colors% | red | firework explosion colored blue
shoot | | %projectile% | arrow
skeleton shoot bow | skeleton shoot bow with force: 0.5 | %event-item% %consumed item% %projectile force% | bow arrow 0.5 | player shoot bow
ready arrow | | %readied bow% %readied arrow% | bow arrow
projectile hit | projectile hit with victim: a cow | %projectile% %victim% | arrow cow
projectile collide | | %projectile% %event-entity% | arrow pig
arrow pickup | | %event-projectile% %event-item% | arrow arrow
egg throw | | %whether the thrown egg is alive% %hatching entity% %hatching number% %whether the egg will hatch% | true chicken 0 false
spawn of baby zombie | | %whether event-entity is a baby% %spawn reason% | true natural | spawn of cow
lightning | | %event-entity% | lightning bolt | spawn of cow
experience spawn | experience spawn with experience: 4 | %spawned experience% | 4 xp
entity potion effect of poison removed due to drinking milk | | %event-potion effect type% %event-potion cause% | poison drinking milk | entity potion effect of poison removed
area cloud effect | area cloud effect with affected: {alex} | %affected entities% | Alex
zombie transforming due to drowning | zombie transforming due to drowning with results: a drowned | %event-entities% %transform reason% | drowned drowning | zombie transforming due to curing
enderman place | | %event-entity% | enderman | enderman pickup
falling block fall | falling block fall with block: sand | %type of event-block% %event-block data% | sand minecraft:air | falling block land
sheep changing block | sheep eat | %event-entity% | sheep | silverfish enter
target | | %event-entity% | pig | untarget
tame | | %tamer% %event-entity% | Alex wolf
breeding of cow | | %breeding mother% %offspring% %breeder% | cow cow Alex | breeding of pig
love mode enter | love mode enter with player: {alex} | %player% %event-entity% | Alex pig
leash of sheep | | %player% %event-entity% | Alex sheep | unleash of sheep
player unleash | | %unleash reason% %whether the lead will drop% | player unleashed true | unleash
bucket catch of salmon | | %event-item% %future event-item% | water bucket salmon bucket | bucket catch of cod
creeper power | | %event-entity% | creeper
pig zap | | %event-entity% %event-entities% | pig zombified piglin
slime split | | %event-entity% | slime
sheep regrow wool | | %event-entity% | sheep
bat toggle sleep | | %event-entity% | bat
horse jump | | %event-entity% | horse
entity jump | | %event-entity% | rabbit
enderman enrage | | %event-entity% %player% | enderman Alex
zombie breaking a door | | %event-entity% %type of event-block% | zombie oak door
villager career change | | %event-villager profession% %event-career change reason% | farmer employment
player trade | | %player% %event-entity% | Alex villager
piglin barter | piglin barter with drops: 2 sticks | %barter input% %barter drops% | gold ingot 2 sticks
left click on lever with a stick | | %type of clicked block% %event-item% | lever stick | right click on lever with a stick
right click on villager | | %clicked entity% | villager | right click on lever
block damage | block damage with block: sand | %type of event-block% | sand
break of sand | | %type of event-block% %type of future event-block% | sand air | break of dirt
break of water | bucket fill | %player% | Alex | bucket empty
break of painting | break of painting with remover: {alex} | %hanging entity% %hanging remover% %player% | painting Alex Alex
mine of dirt | | %drops% | dirt | break of stone
place of tnt | | %event-item% %type of past event-block% | tnt air | place of dirt
place of lava | bucket empty with item: a lava bucket | %type of event-block% | lava | bucket empty
can build check | can build check with next: tnt | %type of event-block% %type of past event-block% | tnt air
block drop of oak log | block drop of oak log with dropped: 2 sticks | %event-items% %type of past event-block% | 2 sticks oak log | block drop of stone
harvest of sweet berry bush | | %drops% %event-equipment slot% | sweet berries main hands | harvest of cave vines
bucket fill | | %event-item% %type of event-block% | bucket water | bucket empty
sign change | sign change with lines: "a", "b", "" and "" | %line 2% | b
player picking a spawner | | %picked item% %type of picked block% | spawner spawner | player picking an entity
leaves decay | | %type of event-block% | oak leaves
burn of oak planks | | %type of event-block% %event-world% | oak planks world | burn of hay block
ignite | ignite with player: {alex} | %player% | Alex
fade of ice | fade of ice with next: water | %type of future event-block% | water | fade of snow
form of cobblestone | | %type of event-block% | cobblestone | form of stone
spread | spread with source: mycelium | %type of source block% | mycelium
flow | | %type of event-block% %type of future event-block% | water air
crop growth of carrots[] | | %block data of future event-block% | minecraft:carrots[age=1] | crop growth of wheat[]
grow from wheat[age=0] to wheat[age=1] | | %type of event-block% | wheat | grow from wheat[age=1]
grow into jungle tree | grow into small jungle tree | %type of event-block% | oak sapling | grow into birch tree
block fertilize | | %size of fertilized blocks% | 1
piston extend | piston extend with moved: sand and dirt | %size of moved blocks% | 2 | piston retract
physics | physics with block: sand | %type of event-block% | sand
redstone | redstone with block: a lever | %type of event-block% | lever
bell ring | bell ring with entity: {alex}, direction: north | %event-entity% %event-direction% | Alex north
bell resonate | bell resonate with entities: a witch | %event-entities% | witch
sponge absorb | sponge absorb with blocks: water and water | %size of absorbed blocks% | 2
drop of apple | | %player% %item of event-dropped item% | Alex apple | entity drop of apple
entity drop of egg | | %event-item% | egg | entity drop of apple
pick up of apple | | %player% %event-item% | Alex apple | entity pick up of apple
entity pickup | entity pickup with entity: a fox | %event-entity% | fox | pickup
item spawn of tnt | | %item of event-dropped item% | tnt | item spawn of apple
item despawn of tnt | | %event-item% | tnt | item despawn of apple
item merge of tnt | | %item of future event-dropped item% | tnt | item merge of apple
consume of bread | | %consumed item% | bread | consume of apple
item damage | item damage with item: a bow, uses: 3 | %event-item% %damage% | bow 3
tool break | tool break with item: a bow | %event-item% | bow
item mend | | %repair amount% %event-entity% | 2 experience orb
stop using item | stop using item with item: a shield, duration: 2 seconds | %event-item% %event-timespan% | shield 2 seconds
tool change | tool change with to: 4 | %index of past event-slot% %index of event-slot% | 0 4
swap hand items | | %player% | Alex
book sign | | %event-item% %past event-item% | written book writable book | book edit
inventory click at bread | inventory click at bread with inventory: chest inventory | %event-item% %click type% %hotbar button% | bread left mouse button -1 | inventory click at apple with inventory: chest inventory
inventory open | inventory open with inventory: hopper inventory | %type of event-inventory% | hopper inventory
inventory close | inventory close with reason: death | %inventory close reason% | death
inventory drag | inventory drag with slots: 1 and 2 | %size of event-slots% | 2
inventory slot change | inventory slot change with before: a stick, slot: 7 | %past event-item% %index of event-slot% | stick 7
boots change | boots change with before: iron boots | %old armor item% %index of event-slot% | iron boots 36 | helmet change
inventory item move | | %type of initiator inventory% %type of future event-inventory% %event-item% | hopper inventory chest inventory stone
inventory pickup | inventory pickup with dropped: an apple | %event-item% | apple
loot generate | loot generate with loot: a saddle | %loot% %event-loot table% %whether the loot location is event-location% | saddle minecraft:chests/simple_dungeon true
craft of torch | | %event-item% %event-string% | torch minecraft:torch | craft of tnt
preparing craft of torch | | %event-slot% | torch | preparing craft of tnt
stonecutting of stone slab | | %event-item% | stone slab | stonecutting
anvil prepare | | %index of event-slot% | 2
anvil damage | | %type of event-inventory% | anvil inventory
enchant | enchant with item: a bow, button: 2, enchantments: power 1 | %enchanted item% %clicked button% %applied enchantments% | bow 2 power 1
enchant prepare | enchant prepare with bonus: 15 | %enchantment bonus% %enchantment offer 2% %cost of enchantment offer 3% | 15 unbreaking 2 3
smelt of sand | smelt of sand with result: glass | %smelted item% | glass | smelt
smelting start of sand | | %smelting item% | sand | smelting start
fuel burn of stick | | %burned fuel% | stick | fuel burn
furnace extract of glass | | %player% %extracted items% | Alex glass | furnace extract
brewing start | | %type of event-block% | brewing stand
brewing complete for speed | | %size of brewing results% | 1 | brewing complete for poison
brewing fuel consumption of blaze powder | | %event-item% %whether the brewing stand will consume the fuel% | blaze powder true | brewing fuel consumption of coal
dispense of tnt | | %event-item% | tnt | dispense
vault display item | | %event-item% | emerald
beacon activate | | %type of event-block% | beacon | beacon deactivate
secondary beacon effect of haste | | %player% %applied effect% | Alex haste | primary beacon effect of haste
beacon change effect | | %player% %type of event-block% | Alex beacon
fish caught | | %event-item% %item of hooked entity% %event-fishing state% | cod cod caught fish | fish bite
entity hooked | | %hooked entity% %fishing hook% | pig fish hook | fishing line cast
fishing state change | bobber lure | %min fishing wait time% %max fishing approach angle% %whether lure enchantment bonus is applied% | 5 seconds 360 true
weather change to thunder | | %past event-weather type% %event-weather type% | clear thunder | weather change to rain
world init of "world_nether" | | %event-world% | world_nether | world init
world load of "world_nether" | | %event-world% | world_nether | world load
world save of "world_nether" | | %event-world% | world_nether | world save
world unload of "world_nether" | | %event-world% | world_nether | world unload
spawn change | | %y-coordinate of past event-location% %y-coordinate of event-location% | -59 -60
chunk load | | %event-chunk% | chunk (0,0) of world
chunk unload | | %event-world% | world
chunk generate | | %event-chunk% | chunk (0,0) of world
portal create | portal create with blocks: obsidian | %size of portal blocks% | 1
world border change | world border change with before: 9, size: 5 | %past event-number% %event-number% | 9 5
world border finish change | world border finish change with duration: 1 minute | %event-timespan% | 1 minute
world border center change | | %event-world border% | world border of world named 'world'
entering of region "yard" | | %player% %event-region% | Alex yard in world world | region exit
realm boost | realm boost with amount: 3 | %event-boost-amount% %event-profile% | 3 Alex
realm pre pause | | paused | paused | realm post pause
realm post pause | | resumed | resumed | realm pre pause
realm player join | realm player join with reason: "LOBBY" | %player% %event-reason% | Alex LOBBY
realm player language change | realm player language change with to: "fr" | %past event-language% %event-language% | EN FR
`;

export const ROWS = TABLE.trim()
  .split("\n")
  .map((line) => {
    const [header, fired, text, expected, other] = line.split("|").map((cell) => cell.trim());
    return { header, fired: fired || header, text, expected, other };
  });
