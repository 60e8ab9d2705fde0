// What C has no spelling for: an array as a value, and a compound assignment to a vector.
import { namesIn } from "../../kernel/check-body.js";
import { binary } from "../../kernel/operations.js";
import {
  expressionsOf,
  literal,
  numeric,
  variable,
  type Declaration,
  type Statement,
  type Typed,
} from "../../kernel/syntax.js";

type Function = Declaration<Typed> & { readonly form: "function" };

function call(name: string, operands: readonly Typed[]): Statement<Typed> {
  return { form: "call", value: { form: "call", name, operands, type: numeric("int") } };
}

/** A function that would return an array fills a last parameter instead. */
function fill(target: Typed, value: Typed): Statement<Typed> {
  if (value.form === "call") return call(value.name, [...value.operands, target]);
  const { element, length } = value.type as Typed["type"] & { kind: "array" };
  const int = numeric("int");
  const size =
    element.scalar === "bool"
      ? variable({ name: `${length * element.lanes} * sizeof(bool)`, type: int })
      : literal([length * element.lanes * 4], int);
  // The caller may give one array for both.
  return call("memmove", [target, value, size]);
}

/** `output` is the parameter that takes an array result. */
function rewriteStatement(
  statement: Statement<Typed>,
  output: string | undefined,
): Statement<Typed>[] {
  if (statement.form === "return" && output !== undefined) {
    const { value } = statement;
    const isFilled = value.form === "name" && value.name === output;
    return isFilled ? [] : [fill(variable({ name: output, type: value.type }), value)];
  }
  if (statement.form === "local" && statement.type?.kind === "array") {
    const { name, type, value } = statement;
    return [
      ...(name === output ? [] : [{ ...statement, keyword: "var", value: undefined } as const]),
      ...(value ? [fill(variable({ name, type }), value)] : []),
    ];
  }
  if (statement.form !== "assign") return [statement];
  const { target, operator, value } = statement;
  if (target.type.kind === "array") return [fill(target, value)];
  return operator !== "=" && target.type.kind === "numeric" && target.type.lanes > 1
    ? [{ ...statement, operator: "=", value: binary(operator.slice(0, -1), target, value) }]
    : [statement];
}

/** A local array that is returned is that parameter. Otherwise the parameter has a name of its own. */
function outputOf({ parameters, body }: Function): string {
  const locals = body.flatMap((each) => (each.form === "local" ? [each.name] : []));
  const [returned] = expressionsOf(body.at(-1)!);
  if (returned.form === "name" && locals.includes(returned.name)) return returned.name;
  const taken = [...locals, ...parameters.map(({ name }) => name)];
  let name = "result";
  while (taken.includes(name)) name = `${name}_array`;
  return name;
}

export function rewrite(declaration: Declaration<Typed>): Declaration<Typed> {
  if (declaration.form !== "function") return declaration;
  const { parameters, result, body } = declaration;
  const output = result.kind === "array" ? outputOf(declaration) : undefined;
  const read = new Set(namesIn(body.flatMap(expressionsOf)));
  return {
    ...declaration,
    parameters: output === undefined ? parameters : [...parameters, { name: output, type: result }],
    body: [
      // Compilers warn of a parameter that is never read.
      ...parameters
        .filter(({ name }) => !read.has(name))
        .map((each): Statement<Typed> => ({
          form: "call",
          value: variable({ ...each, name: `(void)${each.name}` }),
        })),
      ...body.flatMap((statement) => rewriteStatement(statement, output)),
    ],
  };
}
