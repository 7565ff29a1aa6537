// Scripts that take memory without end, each in another way, as the bodies of tests.
export const HELPERS = `using queues
using error catching
function sleeper():
	wait 1 hour
function hoarder(t: text):
	set {_t} to "%{_t}%%random integer from 1 to 9%" in upper case
	wait 1 hour
function bomb():
	wait 1 tick
	bomb()
	bomb()
function deep(n: number):
	set {_l::*} to integers from 1 to 200000
	deep({_n} + 1)
function deeper(t: text) :: text:
	return ({_t} in upper case) + deeper({_t})
`;

const forever = (...lines) => ["while {_done} is not set:", ...lines.map((line) => `\t${line}`)];
const BIG = 'set {_big} to "x" repeated 300000 times';

export const RUNAWAYS = {
  "a list that doubles": ["set {_l::*} to 1 and 2", ...forever("add {_l::*} to {_l::*}")],
  "keyed locals": forever("add 1 to {_n}", 'set {_l::%{_n}%::name} to "player %{_n}%"'),
  "locals with computed names": forever("add 1 to {_n}", "set {_v%{_n}%} to {_n}"),
  "long names": [BIG, ...forever("add 1 to {_n}", "set {_l::%{_big}%%{_n}%} to 1")],
  "a deep name": [
    'set {_k} to "a::" repeated 100000 times',
    ...forever("add 1 to {_n}", "set {_l::%{_n}%%{_k}%} to 1"),
  ],
  "a text that doubles": ['set {_t} to "ж"', ...forever('set {_t} to "%{_t}%%{_t}%" in upper case')],
  "a sum of texts": ['set {_t} to "ab"', ...forever("set {_t} to {_t} + {_t}", '{_t} doesn\'t contain "c"')],
  "many texts": [BIG, ...forever("add 1 to {_n}", 'add "%{_big}%%{_n}%" to {_l::*}')],
  repeating: ['set {_t} to ("ж" repeated 260000000 times) in upper case'],
  splitting: ['print size of (("a," repeated 6000000 times) split at ",")'],
  "splitting by a regex": ['print size of (regex split ("a," repeated 3000000 times) at "")'],
  parsing: ['set {_l::*} to ("1, " repeated 3000000 times) parsed as "%numbers%"'],
  "a date's format": ['set {_t} to now formatted as ("y " repeated 3000000 times)'],
  joining: [BIG, 'set {_t} to join (5000 random characters between "a" and "b") with {_big}'],
  replacing: [BIG, 'replace all "x" with {_big} in {_big}'],
  "replacing by a regex": [BIG, 'regex replace "(?=(.*))" with "$1" in {_big}'],
  "a list in a text": [
    BIG,
    "set {_l::*} to integers from 1 to 5000",
    'set {_t} to "%{_l::*} transformed using [{_big}]%"',
  ],
  "a list of lists": ["set {_l::*} to integers from 1 to 20000", "set {_m::*} to {_l::*} transformed using [{_l::*}]"],
  "characters at many places": [
    'set {_t::*} to characters from "a" to character from codepoint 20000',
    "set {_c::*} to characters at (20000 random integers from 1 to 1) in {_t::*}",
  ],
  "a queue": ["set {_q} to a new queue", BIG, ...forever("add ({_big} in upper case) to {_q}")],
  "a queue that doubles": ["set {_q} to a queue of 1 and 2", ...forever("add dequeued {_q} to the end of {_q}")],
  "queues in queues": ["set {_q} to a new queue", ...forever("set {_q} to a queue of {_q} and 1000 times")],
  "the text of queues in queues": [
    BIG,
    "set {_q} to a queue of {_big}",
    "loop 40 times:",
    "\tset {_q} to a queue of {_q} and {_q}",
    "print {_q}",
  ],
  "the locals of calls": ["deep(1)"],
  "what calls are working with": [BIG, "set {_t} to deeper({_big})"],
  waits: forever("sleeper()"),
  "the locals of waits": [BIG, ...forever("hoarder({_big})")],
  "waits that multiply": ["bomb()", "wait 1 minute"],
  "growth between waits": [BIG, ...forever("add ({_big} in upper case) to {_l::*}", "wait 1 tick")],
  "a hot loop that has waited": forever("add 1 to {_n}", "wait 1 tick if {_n} is 1", "add {_n} to {_l::*}"),
  "growth under catch": [BIG, ...forever("catch runtime errors:", "\tadd ({_big} in upper case) to {_l::*}")],
  output: [BIG, ...forever("print {_big} in upper case")],
  errors: ['set {_s} to "x" repeated 1000 times', ...forever("unload script {_s}")],
  "global variables": forever("add 1 to {_n}", 'set {l::%{_n}%::name} to "player %{_n}%"'),
};

/** The codes that such a script may end with. */
export const CODES = ["out-of-memory", "too-many-values", "text-too-long", "too-much-output"];

export const testsOf = (bodies) =>
  HELPERS +
  Object.entries(bodies)
    .map(([name, lines]) => `test "${name}":\n${lines.map((line) => `\t${line}\n`).join("")}`)
    .join("");
