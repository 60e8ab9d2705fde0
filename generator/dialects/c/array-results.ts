// C cannot return an array, so a function that would fills a last parameter, `result`, instead.
import {
  numeric,
  type Declaration,
  type Statement,
  type Type,
  type Typed,
} from "../../kernel/syntax.js";

function call(name: string, operands: readonly Typed[], type: Type): Statement<Typed> {
  return { form: "call", value: { form: "call", name, operands, type } };
}

function rewrite(statement: Statement<Typed>): Statement<Typed>[] {
  if (statement.form === "return" && statement.value.type.kind === "array") return [];
  if (
    statement.form === "assign" &&
    statement.value.form === "call" &&
    statement.value.type.kind === "array"
  ) {
    const { name, operands, type } = statement.value;
    return [call(name, [...operands, statement.target], type)];
  }
  if (statement.form !== "local" || statement.type?.kind !== "array") return [statement];
  const { name, type, value } = statement;
  const size: Typed = {
    form: "literal",
    values: [type.length * 4],
    notation: "decimal",
    operands: [],
    type: numeric("int"),
  };
  // The caller may give one array for both.
  return value
    ? [call("memmove", [{ form: "name", name, operands: [], type }, value, size], type)]
    : [];
}

export function withoutArrayResults(declaration: Declaration<Typed>): Declaration<Typed> {
  return declaration.form === "function"
    ? { ...declaration, body: declaration.body.flatMap(rewrite) }
    : declaration;
}
