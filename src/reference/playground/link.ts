// Links an author's addon for a browser. A bundler would be a large dependency, and TypeScript is here already: it
// resolves the imports, and turns each file into CommonJS, which `worker.ts` loads.
import { isBuiltin } from "node:module";
import { basename } from "node:path";
import { Script } from "node:vm";
import ts from "typescript";
import { messageOf, quote } from "../../source/diagnostic.js";
import { CODE_ONLY } from "../declarations.js";

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.CommonJS,
  target: ts.ScriptTarget.ES2022,
  esModuleInterop: true,
  removeComments: true,
};
const RESOLUTION: ts.CompilerOptions = {
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  customConditions: ["browser"],
  allowJs: true,
  resolveJsonModule: true,
};

/** For each of skriptkit's entry points that the worker has, what it imports that a browser lacks, if anything. */
export type Lacks = Readonly<Record<string, string | null>>;

interface Module {
  readonly code: string;
  /** What each import means: a file's path or an entry point of skriptkit's, or else nothing. */
  readonly imports: readonly { name: string; target: string | undefined; isLazy: boolean }[];
  /** Why its own code cannot run in a browser. */
  readonly fault: string | undefined;
}

/** Gathers modules, each of which is a file's path or an entry point of skriptkit's. */
export class Linker {
  private readonly modules = new Map<string, Module>();
  /** The files that are linked. Each goes by its place here, so that a site does not tell where it was built. */
  private readonly linked: string[] = [];

  constructor(private readonly lacks: Lacks) {}

  /** Why a module cannot be loaded in a browser, if it cannot. What a function imports counts only once it is called. */
  obstacleTo(entry: string): string | undefined {
    const reached = new Set([entry]);
    for (const path of reached) {
      if (Object.hasOwn(this.lacks, path)) {
        const lack = this.lacks[path];
        if (lack) return `${quote(path)} imports ${quote(lack)}`;
        continue;
      }
      const { imports, fault } = this.read(path);
      if (fault) return `${quote(basename(path))} ${fault}`;
      for (const { name, target } of imports.filter(({ isLazy }) => !isLazy)) {
        if (target === undefined) return `${quote(basename(path))} imports ${quote(name)}`;
        reached.add(target);
      }
    }
    return undefined;
  }

  /** Has a module linked, and gives the name by which the worker loads it. */
  add(path: string): string {
    if (Object.hasOwn(this.lacks, path)) return path;
    if (!this.linked.includes(path)) this.linked.push(path);
    return String(this.linked.indexOf(path));
  }

  /** The modules that were added and all that they import, as the code of an object. */
  toCode(): string {
    const entries: string[] = [];
    for (const path of this.linked) {
      const { code, imports } = this.read(path);
      const ids = imports.flatMap(({ name, target }) =>
        target === undefined || this.obstacleTo(target) ? [] : [[name, this.add(target)]],
      );
      entries.push(`${entries.length}: [${code}, ${JSON.stringify(Object.fromEntries(ids))}]`);
    }
    return `{${entries.join(",\n")}}`;
  }

  private read(path: string): Module {
    const module = this.modules.get(path) ?? this.compile(path);
    this.modules.set(path, module);
    return module;
  }

  private compile(path: string): Module {
    const text = ts.sys.readFile(path) ?? "";
    // Under its own name, a `.mts` or `.mjs` file would stay a module.
    const fileName = /\.[cm]?ts$/.test(path) ? "module.ts" : "module.js";
    const body = path.endsWith(".json")
      ? `module.exports = JSON.parse(${JSON.stringify(text)});`
      : ts.transpileModule(text.replace(/^#!.*/, ""), { fileName, compilerOptions: OPTIONS }).outputText;
    const code = `(function (exports, require, module) {\n${body}\n})`;
    const imports = requiresIn(body).map((found) => ({ ...found, target: this.resolve(found.name, path) }));
    return { code, imports, fault: faultOf(code) };
  }

  private resolve(name: string, from: string): string | undefined {
    if (Object.hasOwn(this.lacks, name)) return name;
    // Another copy of skriptkit would be a stranger to the worker's.
    if (isBuiltin(name) || name.startsWith("skriptkit/")) return undefined;
    return ts.resolveModuleName(name, from, RESOLUTION, CODE_ONLY).resolvedModule?.resolvedFileName;
  }
}

function requiresIn(code: string): { name: string; isLazy: boolean }[] {
  const found: { name: string; isLazy: boolean }[] = [];
  const visit = (node: ts.Node, isLazy: boolean): void => {
    if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === "require") {
      const [name] = node.arguments;
      if (name && ts.isStringLiteralLike(name)) found.push({ name: name.text, isLazy });
    }
    node.forEachChild((child) => visit(child, isLazy || ts.isFunctionLike(node) || ts.isTryStatement(node)));
  };
  visit(ts.createSourceFile("module.js", code, ts.ScriptTarget.Latest), false);
  return found;
}

/** `import.meta` and an `await` at the top level have no form in CommonJS. The code is only compiled here, not run. */
function faultOf(code: string): string | undefined {
  try {
    new Script(code);
    return undefined;
  } catch (error) {
    return `cannot be linked (${messageOf(error)})`;
  }
}
