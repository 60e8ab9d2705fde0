import { expressionsOf, nodesOf, type Declaration, type Typed } from "./syntax.js";

/** These functions, with the functions and structs that they need, in the order given. */
export function reachedFrom(
  roots: readonly string[],
  declarations: readonly Declaration<Typed>[],
): Declaration<Typed>[] {
  const needed = new Set(roots);
  // Nothing is used above its declaration, so one pass from the end finds all.
  for (const each of declarations.toReversed()) {
    if (each.form !== "function" || !needed.has(each.name)) continue;
    for (const type of [each.result, ...each.parameters.map((parameter) => parameter.type)])
      if (type.kind === "struct") needed.add(type.name);
    for (const node of each.body.flatMap(expressionsOf).flatMap(nodesOf))
      if (node.form === "call") needed.add(node.name);
  }
  return declarations.filter(({ name }) => needed.has(name));
}
