import { messageOf } from "../errors.js";
import { infer, inferAs, type Scope } from "./infer.js";
import {
  KernelError,
  type Binding,
  type Declaration,
  type Expression,
  type Signature,
  type Statement,
  type Typed,
} from "./syntax.js";

/** `let x = value; return x;` is `return value;`. */
function foldReturn(body: Statement<Typed>[]): Statement<Typed>[] {
  const [local, last] = [body.at(-2), body.at(-1)];
  if (local?.form !== "local" || local.keyword !== "let" || last?.form !== "return") return body;
  return last.value.form === "name" && last.value.name === local.name
    ? [...body.slice(0, -2), { form: "return", value: local.value! }]
    : body;
}

function checkBody(
  { parameters, result }: Signature,
  body: readonly Statement<Expression>[],
  declarations: Scope["declarations"],
): Statement<Typed>[] {
  const locals = new Map<string, Typed>();
  const variables = new Set<string>();
  const scope = { declarations, locals };
  const declare = ({ name, type }: Binding): void => {
    if (locals.has(name)) throw new KernelError(`${name} is declared twice`);
    locals.set(name, { form: "name", name, operands: [], type });
  };
  parameters.forEach(declare);

  const checked = body.flatMap((statement): Statement<Typed>[] => {
    switch (statement.form) {
      case "comment":
        return [statement];
      case "call":
        throw new KernelError("a call is no statement");
      case "return":
        return [{ form: "return", value: inferAs(statement.value, scope, result) }];
      case "assign": {
        const target = infer(statement.target, scope);
        return [{ ...statement, target, value: inferAs(statement.value, scope, target.type) }];
      }
      case "local": {
        const { name, keyword, value: source } = statement;
        const value =
          source &&
          (statement.type ? inferAs(source, scope, statement.type) : infer(source, scope));
        // A second name for something that never changes would only be noise.
        const isFixed = value?.form === "name" && !variables.has(value.name);
        if (keyword === "var") variables.add(name);
        if (keyword === "let" && (isFixed || value?.form === "literal")) {
          locals.set(name, value!);
          return [];
        }
        const type = statement.type ?? value!.type;
        declare({ name, type });
        return [{ ...statement, type, value }];
      }
    }
  });
  return foldReturn(checked);
}

/** Types these declarations and expands the inline ones. `known` has earlier ones, and gains these. */
export function check(
  declarations: readonly Declaration<Expression>[],
  known: Map<string, Declaration<Expression>>,
): Declaration<Typed>[] {
  for (const each of declarations) known.set(each.name, each);
  return declarations.flatMap((each): Declaration<Typed>[] => {
    if (each.form !== "function") return [each];
    if (each.keyword === "inline") return [];
    try {
      return [{ ...each, body: checkBody(each, each.body, known) }];
    } catch (cause) {
      throw new KernelError(`${each.name}: ${messageOf(cause)}`, { cause });
    }
  });
}
