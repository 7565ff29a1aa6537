// Seeded programs that mix all that is compiled with some of what is not: waits, jumps, errors and values of the wrong type.

export function seeded(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return state / 2 ** 32;
  };
}

export function randomProgram(seed) {
  const random = seeded(Math.imul(seed, 2654435761));
  const pick = (...choices) => {
    const choice = choices[Math.floor(random() * choices.length)];
    return typeof choice === "function" ? choice() : choice;
  };
  const variable = () =>
    pick("{_a}", "{_a}", "{_b}", "{_b}", "{_c}", "{_unset}", "{g}", "{_l::%{_a}%}", "{h::%{_b}%::%{_c}%x}");
  const number = (depth = 2) =>
    depth === 0
      ? pick(variable, variable, pick("0", "1", "2", "-3", "0.1", "7", "9007199254740991", "4611686018427387904"))
      : pick(
          () => number(0),
          () => number(0),
          () => `(${number(depth - 1)} ${pick("+", "-", "*", "/", "^")} ${number(depth - 1)})`,
          () => `(${number(depth - 1)} ${pick("+", "-")} ${number(depth - 1)})`,
          () => `${pick("first", "second", "abs", "sum")}(${number(depth - 1)})`,
          () => `${pick("mod", "max", "round", "log")}(${number(depth - 1)}, ${number(0)})`,
          () => pick("(size of {_l::*})", "(random integer from 1 to 4)"),
        );
  const value = () => pick(number, number, number, () => `"t%${number(0)}%"`, '"x"', "(2 seconds)", "vector(1, 2, 3)");
  const condition = () =>
    pick(
      () => `${number(1)} ${pick("<", "<=", ">", ">=", "is", "is not", "is not greater than")} ${number(1)}`,
      () => `${variable()} ${pick("is", "is not")} ${value()}`,
      () => `${number(0)} is between 1 and 5`,
      () => `${variable()} is set`,
    );
  const indented = (lines) => lines.map((line) => `\t${line}`);
  const block = (place) => Array.from({ length: pick(1, 2, 3, 4) }, () => statement(place)).flat();
  const statement = (place) => {
    const inner = (change) => indented(block({ ...place, depth: place.depth - 1, ...change }));
    const simple = [
      () => `set ${variable()} to ${value()}`,
      () => `set ${variable()} to ${number()}`,
      () => `add ${value()} to ${pick(variable, "{_l::*}")}`,
      () => `remove ${number(1)} from ${variable()}`,
      () => `print "%${number()}% %{_a}% %{_b}% %{_l::*}%"`,
      () => `print ${value()}`,
      () => pick(condition, `delete ${variable()}`, `later(${value()})`, `print "%explode(${number(0)})%"`),
      () => `${pick(place.returns ? `return ${number(1)}` : "wait 1 tick", "stop")} if ${condition()}`,
      () => (place.returns ? `return ${number(1)} if ${condition()}` : "wait 1 tick"),
      ...(place.isInLoop ? [() => `${pick("continue", "exit loop", "exit 1 section")} if ${condition()}`] : []),
    ];
    const sections = [
      () => [`if ${condition()}:`, ...inner()],
      () => [`if ${condition()}:`, ...inner(), `else if ${condition()}:`, ...inner(), "else:", ...inner()],
      () => [`loop ${pick("3 times", "5 times", "{_l::*}")}:`, ...inner({ isInLoop: true })],
      () => [`${pick("", "do ")}while ${condition()}:`, "\tadd 1 to {_a}", ...inner({ isInLoop: true })],
    ];
    return pick(...simple, ...(place.depth > 0 ? [...sections, ...sections] : []));
  };
  // Code of these alone keeps its locals in registers, until a value turns out to be no number.
  const local = () => pick("{_a}", "{_a}", "{_b}", "{_b}", "{_c}");
  const sum = (depth = 1) =>
    depth === 0
      ? pick(local, local, pick("1", "2", "0.1", "9007199254740991"))
      : pick(
          () => sum(0),
          () => `(${sum(0)} ${pick("+", "-", "*", "/")} ${sum(0)})`,
          () => `${pick("second", "floor", "abs")}(${sum(0)})`,
        );
  const order = () => `${sum()} ${pick("<", "<=", ">", ">=", "is", "is not")} ${sum(0)}`;
  const arithmetic = (jump) =>
    Array.from({ length: pick(2, 3, 4) }, () =>
      pick(
        () => `set ${local()} to ${pick(sum, sum, sum, '"x"')}`,
        () => `add ${sum()} to ${local()}`,
        () => `remove ${sum()} from ${local()}`,
        () => `${jump()} if ${order()}`,
        () => [`if ${order()}:`, `\t${order()}`, `\tadd 1 to ${local()}`, "else:", `\tset ${local()} to ${sum()}`],
      ),
    ).flat();
  const leave = () => pick("continue", "exit loop");
  return [
    "function third(a: object, b: object) :: object:",
    ...indented([
      ...arithmetic(() => `return ${sum()}`),
      `return third(${sum()}, ${sum()}) if ${order()}`,
      "return {_b}",
    ]),
    ...[1, 2, 3].flatMap(() => [
      "on load:",
      ...indented(["set {_a} to 1", "set {_b} to 2.5", pick("loop 9 times:", "while loop-iteration < 9:")]),
      ...indented(indented([...arithmetic(leave), "set {_c} to third({_a}, {_b})"])),
      '\tprint "%{_a}% %{_b}% %{_c}%"',
    ]),
    "function first(a: number) :: number:",
    ...indented(["return {_a} if {_a} < 2", ...block({ depth: 1, returns: true }), "return first({_a} - 1) + 1"]),
    "function second(b: object) :: object:",
    "\treturn {_b} * 2",
    "function later(c: object):",
    ...indented(["wait 2 ticks", "print {_c}"]),
    "function explode(a: number) :: text:",
    '\treturn "abc" repeated ({_a} * 10 ^ 15) times',
    ...[1, 2, 3].flatMap(() => [
      "on load:",
      ...indented([
        "set {_a} to 1",
        "set {_b} to 2.5",
        "loop 4 times:",
        ...indented(block({ depth: 2, isInLoop: true })),
      ]),
    ]),
  ].join("\n");
}
