// A rolldown plugin that replaces the arithmetic of each exported constant with its result.
//
// Rolldown inlines a constant only once it knows the value, and it gives up on a chain that starts in another module:
// given an imported SIZE, `B = A + SIZE` and `C = B + SIZE`, it may leave C as a variable. The map of the workspace is
// such a chain, and the hot loops need its addresses as literals.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { RolldownMagicString } from "rolldown";
import { parseAst } from "rolldown/parseAst";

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

export function foldConstants() {
  const constantsByFile = new Map();

  /** The numeric constants that a source file exports, by name: each with its value and its expression's node. */
  function exportedConstants(file) {
    if (constantsByFile.has(file)) return constantsByFile.get(file);
    const exported = new Map();
    constantsByFile.set(file, exported);
    if (!existsSync(file)) return exported;

    const code = readFileSync(file, "utf8");
    const known = new Map();
    for (const statement of parseAst(code, { lang: "ts" }).body) {
      if (statement.type === "ImportDeclaration" && statement.source.value.startsWith(".")) {
        const theirs = exportedConstants(join(dirname(file), statement.source.value.replace(/\.js$/, ".ts")));
        for (const { imported, local } of statement.specifiers) {
          if (theirs.has(imported?.name)) known.set(local.name, theirs.get(imported.name).value);
        }
      }
      const declaration = statement.declaration ?? statement;
      for (const { id, init } of declaration.kind === "const" ? declaration.declarations : []) {
        if (id.type !== "Identifier" || !init || !isArithmetic(init, code, known)) continue;
        const value = new Function(...known.keys(), `return ${code.slice(init.start, init.end)}`)(...known.values());
        if (!Number.isFinite(value) || Object.is(value, -0)) continue;
        known.set(id.name, value);
        if (declaration !== statement) exported.set(id.name, { value, init });
      }
    }
    return exported;
  }

  return {
    name: "fold-constants",
    transform: {
      filter: { id: /\.ts$/ },
      handler(code, file) {
        const folded = new RolldownMagicString(code);
        for (const { value, init } of exportedConstants(file).values()) folded.update(init.start, init.end, `${value}`);
        return folded.hasChanged() ? { code: folded } : null;
      },
    },
  };
}
