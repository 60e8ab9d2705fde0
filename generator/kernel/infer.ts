// Gives each expression its type, resolves its names, and writes inline functions out.
import { BUILTINS, isComparison, isShift } from "./builtins.js";
import { checkConstant } from "./constants.js";
import type { Dialect } from "./dialect.js";
import { binary, builtin, commonLanes, indexed, select, unary } from "./operations.js";
import { lanesOf, swizzle, vector, widened } from "./simplify.js";
import {
  at,
  fail,
  literal,
  numeric,
  numericOf,
  sameType,
  typeName,
  variable,
  type Declaration,
  type Expression,
  type Scalar,
  type Type,
  type Typed,
} from "./syntax.js";

export type Declarations = Map<string, Declaration<Expression>>;
type Callee = Declaration<Expression> & { readonly form: "function" };

export interface Scope {
  readonly dialect: Dialect;
  readonly declarations: Declarations;
  /** What each local name stands for: a variable, a constant, or in an inline function the argument. */
  readonly locals: ReadonlyMap<string, Typed>;
  /** The inline functions that are being written out. */
  readonly inlining: readonly string[];
}

/** Made of literals alone, and so of whatever type its context wants. */
function isUntyped(expression: Expression): boolean {
  const { form, operands } = expression;
  if (form === "select") return operands.slice(1).every(isUntyped);
  if (form === "binary" && isComparison(expression.operator)) return false;
  if (form === "binary" && isShift(expression.operator)) return isUntyped(operands[0]);
  return ["literal", "unary", "binary", "vector"].includes(form) && operands.every(isUntyped);
}

function hasFloatLiteral(expression: Expression): boolean {
  if (expression.form === "literal") return expression.notation === "float";
  return expression.operands.slice(expression.form === "select" ? 1 : 0).some(hasFloatLiteral);
}

/** Operands that must have one scalar type. Literals take that of the others. */
function inferAlike(operands: readonly Expression[], scope: Scope, wanted?: Scalar): Typed[] {
  if (operands.length === 0) fail("a value is missing");
  const typed = operands.map((each) => (isUntyped(each) ? undefined : infer(each, scope, wanted)));
  const leader = typed.find(Boolean);
  const scalar = leader
    ? numericOf(leader).scalar
    : operands.some(hasFloatLiteral)
      ? "float"
      : (wanted ?? "uint");
  const all = operands.map((each, index) => typed[index] ?? infer(each, scope, scalar));
  const other = all.map((each) => numericOf(each).scalar).find((each) => each !== scalar);
  return other ? fail(`${scalar} and ${other} are mixed; convert one`) : all;
}

/** The node as this type, which may put a scalar in every lane. */
export function coerced(node: Typed, type: Type): Typed {
  if (sameType(node.type, type)) return node;
  if (type.kind === "numeric" && typeName(node.type) === type.scalar)
    return widened(node, type.lanes);
  return fail(`expected ${typeName(type)}, not ${typeName(node.type)}`);
}

function inferFor(expression: Expression, scope: Scope, type: Type): Typed {
  return infer(expression, scope, type.kind === "numeric" ? type.scalar : undefined);
}

export function inferAs(expression: Expression, scope: Scope, type: Type): Typed {
  return coerced(inferFor(expression, scope, type), type);
}

function inferBinary(
  operator: string,
  [first, second]: readonly Expression[],
  scope: Scope,
  wanted?: Scalar,
): Typed {
  if (
    ["+", "-"].includes(operator) &&
    second.form === "literal" &&
    second.values.every((value) => value < 0)
  ) {
    const positive = { ...second, values: second.values.map((value) => -value) };
    return inferBinary(operator === "+" ? "-" : "+", [first, positive], scope, wanted);
  }
  const [left, right] = isShift(operator)
    ? [infer(first, scope, wanted), infer(second, scope, "uint")]
    : inferAlike([first, second], scope, isComparison(operator) ? undefined : wanted);
  return binary(operator, left, right);
}

/** C has no value of an array's type, and so cannot use one that has no name. */
function named(node: Typed): Typed {
  return node.type.kind === "array" && node.form === "call"
    ? fail(`the array that ${node.name} gives needs a name; put it in a let`)
    : node;
}

function wrongCount(name: string, count: number): never {
  return fail(`${name} takes ${count} argument${count === 1 ? "" : "s"}`);
}

function applied(callee: Callee, given: readonly Typed[], scope: Scope): Typed {
  const { name, keyword, parameters, body, result } = callee;
  const operands = parameters.map(({ type }, index) => coerced(given[index], type));
  if (keyword !== "inline") return { form: "call", name, operands, type: result };
  if (scope.inlining.includes(name)) fail(`${name} calls itself`);
  const [only] = body;
  if (only?.form !== "return" || body.length > 1)
    fail(`${name} is inline, so it must be one return`);
  const locals = new Map(parameters.map((each, index) => [each.name, operands[index]]));
  const inner = { ...scope, locals, inlining: [...scope.inlining, name] };
  return at(only.origin, name, () => inferAs(only.value, inner, result));
}

/** A function of scalars that is given vectors is called once for each lane. */
function inferCall(callee: Callee, operands: readonly Expression[], scope: Scope): Typed {
  const { name, parameters, result } = callee;
  if (operands.length !== parameters.length) wrongCount(name, parameters.length);
  const given = parameters.map(({ type }, index) => named(inferFor(operands[index], scope, type)));
  const isScalar = (type: Type): boolean => type.kind === "numeric" && type.lanes === 1;
  if (!isScalar(result) || !parameters.every(({ type }) => isScalar(type)))
    return applied(callee, given, scope);
  const columns = given.map(lanesOf);
  return vector(
    Array.from({ length: commonLanes(given) }, (_, lane) =>
      applied(
        callee,
        columns.map((each) => each[lane] ?? each[0]),
        scope,
      ),
    ),
  );
}

function inferBuiltin(
  name: string,
  operands: readonly Expression[],
  scope: Scope,
  wanted?: Scalar,
): Typed {
  if (name === "greatest")
    return inferAlike(operands, scope, wanted)
      .flatMap(lanesOf)
      .reduce((a, b) => builtin("max", [a, b]));
  const {
    operands: count,
    takes,
    gives,
    needs,
  } = BUILTINS.get(name) ?? fail(`there is no function ${name} above this`);
  if (needs && !scope.dialect.features[needs])
    fail(`${name} needs the feature ${needs}, which ${scope.dialect.name} lacks`);
  if (operands.length !== count) wrongCount(name, count);
  const preferred = !gives && wanted && takes.includes(wanted) ? wanted : takes[0];
  return builtin(name, inferAlike(operands, scope, preferred));
}

/** `.3` is an element of an array or a lane of a vector, so that a template need not know which. */
function inferMember(base: Typed, name: string, scope: Scope): Typed {
  const { type } = base;
  const place = /^\d+$/.test(name) ? Number(name) : undefined;
  if (type.kind === "numeric") return swizzle(base, "xyzw"[place ?? NaN] ?? name);
  if (type.kind === "array")
    return indexed(base, literal([place ?? fail(`an array has no .${name}`)], numeric("int")));
  const struct = scope.declarations.get(type.name);
  const member = struct?.form === "struct" && struct.members.find((each) => each.name === name);
  return member
    ? { form: "member", name, operands: [base], type: member.type }
    : fail(`${type.name} has no member ${name}`);
}

/** A table is only ever indexed. WGSL would work out an entry at a constant index by its own rules. */
function inferIndex([base, index]: readonly Expression[], scope: Scope): Typed {
  const table =
    base.form === "name" && !scope.locals.has(base.name) && scope.declarations.get(base.name);
  const places = infer(index, scope);
  if (!table || table.form !== "table") return indexed(named(infer(base, scope)), places);
  const element = numeric("uint");
  const array = variable({
    name: table.name,
    type: { kind: "array", element, length: table.words.length },
  });
  return vector(
    lanesOf(places).map((place) => {
      const entry = indexed(array, place);
      return place.form === "literal"
        ? literal([table.words[place.values[0]]], element, "hex")
        : entry;
    }),
  );
}

function inferLiteral(expression: Expression & { form: "literal" }, wanted?: Scalar): Typed {
  const scalar = expression.notation === "float" ? "float" : (wanted ?? "uint");
  const values = expression.values.map((value) =>
    expression.notation === "float" ? value : value + 0,
  );
  if (scalar === "bool") fail(`${values} is no bool`);
  if (values.length > 4) fail(`a vector has at most 4 lanes, not ${values.length}`);
  for (const value of values) checkConstant(value, scalar);
  return { ...expression, values, operands: [], type: numeric(scalar, values.length) };
}

/** Gives an expression its type. Literals with nothing else to go by take `wanted`, or are unsigned. */
export function infer(expression: Expression, scope: Scope, wanted?: Scalar): Typed {
  const { operands } = expression;
  switch (expression.form) {
    case "literal":
      return inferLiteral(expression, wanted);
    case "name":
      return (
        scope.locals.get(expression.name) ?? fail(`${expression.name} is not declared as a local`)
      );
    case "unary":
      return unary(expression.operator, infer(operands[0], scope, wanted));
    case "binary":
      return inferBinary(expression.operator, operands, scope, wanted);
    case "select": {
      const [chosen, other] = inferAlike(operands.slice(1), scope, wanted);
      return select(infer(operands[0], scope), chosen, other);
    }
    case "call": {
      const callee = scope.declarations.get(expression.name);
      return callee?.form === "function"
        ? inferCall(callee, operands, scope)
        : inferBuiltin(expression.name, operands, scope, wanted);
    }
    case "vector":
      return vector(inferAlike(operands, scope, wanted));
    case "member":
      return inferMember(named(infer(operands[0], scope)), expression.name, scope);
    case "index":
      return inferIndex(operands, scope);
  }
}
