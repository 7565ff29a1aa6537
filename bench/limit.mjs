// Plain JavaScript that does the work of a workload, as the limit of what Node can do: node limit.mjs NAME
const [kind, size = ""] = process.argv[2].split("-");
const n = Number.parseInt(size, 10) * ({ k: 1e3, m: 1e6 }[size.at(-1)] ?? 1);

const fib = (k) => (k < 2 ? k : fib(k - 1) + fib(k - 2));

const programs = {
  hello: () => "hello",
  count() {
    let sum = 0;
    for (let i = 1; i <= n; i++) if (i > 10) sum += i * 2;
    return sum;
  },
  append() {
    const list = [];
    for (let i = 1; i <= n; i++) list.push(i);
    return list.reduce((sum, value) => sum + value);
  },
  keyed() {
    const data = new Map();
    let sum = 0;
    for (let i = 1; i <= n; i++) {
      data.set(`user${i}`, { name: `name ${i}` });
      sum += data.get(`user${i}`).name.length;
    }
    return sum;
  },
  rounds() {
    let sum = 0;
    for (let i = 1; i <= n; i++) if (i % 3 === 0) sum += i;
    return sum;
  },
  calls: () => fib(n),
  texts() {
    let all = "";
    for (let i = 1; i <= n; i++) all += `row ${i};`;
    return all.length;
  },
};

if (programs[kind]) console.log(String(programs[kind]()));
