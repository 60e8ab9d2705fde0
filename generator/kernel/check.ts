// A program that passes here means the same in every dialect that takes it.
import { BUILTINS } from "./builtins.js";
import { checkFunction } from "./check-body.js";
import { checkConstant } from "./constants.js";
import type { Dialect } from "./dialect.js";
import type { Declarations } from "./infer.js";
import {
  at,
  expressionsOf,
  fail,
  nodesOf,
  type Declaration,
  type Expression,
  type Typed,
} from "./syntax.js";

function checkDistinct(names: readonly string[]): void {
  const seen = new Set<string>();
  for (const name of names)
    if (seen.size === seen.add(name).size) fail(`${name} is declared twice`);
}

function checkSpelling(name: string, dialect: Dialect): void {
  if (dialect.reserved.test(name)) fail(`${name} is reserved in ${dialect.name}`);
}

function checkDeclaration(
  source: Declaration<Expression>,
  dialect: Dialect,
  declarations: Declarations,
): Declaration<Typed>[] {
  switch (source.form) {
    case "table":
      if (source.words.length === 0) fail("a table needs an entry");
      for (const word of source.words) checkConstant(word, "uint");
      return [source];
    case "struct":
      if (source.members.length === 0) fail("a struct needs a member");
      checkDistinct(source.members.map(({ name }) => name));
      for (const { name, type } of source.members) {
        checkSpelling(name, dialect);
        if (type.kind === "struct") fail(`the member ${name} cannot be a struct`);
      }
      return [source];
    case "function":
      // An inline one is checked wherever it is written out.
      return source.keyword === "inline" ? [] : [checkFunction(source, { dialect, declarations })];
  }
}

/** Where a function can be called above its declaration, the calls could go in a circle. */
function checkNoRecursion(checked: readonly Declaration<Typed>[]): void {
  const unvisited = new Map(checked.map((each) => [each.name, each]));
  const visit = (name: string, callers: readonly string[]): void => {
    if (callers.includes(name)) fail(`${name} calls itself`);
    const callee = unvisited.get(name);
    if (callee?.form !== "function") return;
    unvisited.delete(name);
    at(callee.origin, name, () => {
      for (const node of callee.body.flatMap(expressionsOf).flatMap(nodesOf))
        if (node.form === "call") visit(node.name, [...callers, name]);
    });
  };
  for (const { name } of checked) visit(name, []);
}

/**
 * Types these declarations and writes the inline ones out. `known` has those of the file's earlier
 * blocks, and gains these. A later block may declare a name again, for a preprocessor to choose.
 */
export function check(
  declarations: readonly Declaration<Expression>[],
  known: Declarations,
  dialect: Dialect,
  prefix: string,
): Declaration<Typed>[] {
  const names = new Set<string>();
  for (const each of declarations) {
    const { name, origin } = each;
    at(origin, name, () => {
      if (names.size === names.add(name).size) fail(`${name} is declared twice`);
      if (BUILTINS.has(name) || dialect.predeclared.test(name)) fail(`${name} is built in`);
      checkSpelling(name.startsWith(prefix) ? name.slice(prefix.length) : name, dialect);
    });
    if (dialect.features.hoists) known.set(name, each);
  }
  const checked = declarations.flatMap((each) => {
    known.set(each.name, each);
    return at(each.origin, each.name, () => checkDeclaration(each, dialect, known));
  });
  checkNoRecursion(checked);
  return checked;
}
