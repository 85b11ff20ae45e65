// A rolldown plugin that replaces each numeric constant, and any arithmetic on such constants, with its value.
//
// The hot loops need their constants as literals, because users' bundlers turn `const` into `var`, which V8 cannot
// fold. Those bundlers also keep an unused declaration if it holds arithmetic. Rolldown's own inlining passes over a
// module's private constants, and gives up on long chains such as the map of a workspace.
//
// A constant is a top-level `const` with a name in capitals. No other binding has such a name, so none is shadowed.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { RolldownMagicString } from "rolldown";
import { parseAst } from "rolldown/parseAst";
import { SOURCE_FOLDERS } from "./source-folders.js";

const PURE_FUNCTION = /^Math\.(abs|ceil|clz32|floor|log2|max|min|round|trunc)$/;

/** Whether an expression is made only of literals, known constants, operators and pure functions. */
function isArithmetic(node, code, known) {
  const all = (...nodes) => nodes.every((child) => isArithmetic(child, code, known));
  switch (node.type) {
    case "Literal":
      return true;
    case "Identifier":
      return known.has(node.name);
    case "UnaryExpression":
      return all(node.argument);
    case "BinaryExpression":
      return all(node.left, node.right);
    case "ConditionalExpression":
      return all(node.test, node.consequent, node.alternate);
    case "CallExpression":
      return PURE_FUNCTION.test(code.slice(node.callee.start, node.callee.end)) && all(...node.arguments);
    default:
      return false;
  }
}

/** The value of an expression, if it is a number that is known at build time. */
function numberOf(node, code, known) {
  if (!isArithmetic(node, code, known)) return undefined;
  const value = new Function(...known.keys(), `return (${code.slice(node.start, node.end)})`)(...known.values());
  return Number.isFinite(value) && !Object.is(value, -0) ? value : undefined;
}

/** The file that an import names. For any but our own source, there is no such file. */
function sourceOf(specifier, importer) {
  const [first, ...rest] = specifier.replace(/\.js$/, ".ts").split("/");
  return join(SOURCE_FOLDERS[first] ?? join(dirname(importer), first), ...rest);
}

/** The constants that a source file declares or imports, by name. */
export function constantsOf(file, constantsByFile = new Map()) {
  if (constantsByFile.has(file)) return constantsByFile.get(file);
  const known = new Map();
  constantsByFile.set(file, known);
  if (!file.endsWith(".ts") || !existsSync(file)) return known;

  const code = readFileSync(file, "utf8");
  for (const statement of parseAst(code, { lang: "ts" }).body) {
    if (statement.type === "ImportDeclaration") {
      const theirs = constantsOf(sourceOf(statement.source.value, file), constantsByFile);
      for (const { imported, local } of statement.specifiers) {
        if (theirs.has(imported?.name)) known.set(local.name, theirs.get(imported.name));
      }
    }
    const declaration = statement.declaration ?? statement;
    for (const { id, init } of declaration.kind === "const" ? declaration.declarations : []) {
      const value = init && /^[A-Z][A-Z\d_]*$/.test(id.name) ? numberOf(init, code, known) : undefined;
      if (value !== undefined) known.set(id.name, value);
    }
  }
  return known;
}

/** The children of a node that can hold an expression, as opposed to a name or a type. */
function* expressionsIn(node) {
  if (node.shorthand) return;
  for (const [field, children] of Object.entries(node)) {
    const isName = ["id", "specifiers"].includes(field) || (["key", "property"].includes(field) && !node.computed);
    if (isName || /^type|Type$/.test(field)) continue;
    for (const child of [children].flat()) if (typeof child?.type === "string") yield child;
  }
}

export function foldConstants() {
  const constantsByFile = new Map();
  return {
    name: "fold-constants",
    transform: {
      filter: { id: /\.ts(\?\w+)?$/ },
      handler(code, id) {
        const known = constantsOf(id.replace(/\?\w+$/, ""), constantsByFile);
        const folded = new RolldownMagicString(code);
        function fold(node) {
          const value = node.type === "Literal" ? undefined : numberOf(node, code, known);
          if (value !== undefined) folded.update(node.start, node.end, `(${value})`);
          else for (const child of expressionsIn(node)) fold(child);
        }
        fold(parseAst(code, { lang: "ts" }));
        return folded.hasChanged() ? { code: folded } : null;
      },
    },
  };
}
