import { BUILTINS, isBitcast, isComparison, isConversion, isShift } from "./builtins.js";
import { binary, lanesOf, numericOf, swizzle, vector } from "./simplify.js";
import {
  KernelError,
  numeric,
  typeName,
  type Declaration,
  type Expression,
  type Scalar,
  type Signature,
  type Type,
  type Typed,
} from "./syntax.js";

export interface Scope {
  readonly declarations: ReadonlyMap<string, Declaration<Expression>>;
  /** What each local name stands for: itself, or in an inline function the argument. */
  readonly locals: ReadonlyMap<string, Typed>;
}

function fail(message: string): never {
  throw new KernelError(message);
}

/** Made of literals alone, and so of whatever type its context wants. */
function isUntyped({ form, operands }: Expression): boolean {
  if (form === "select") return operands.slice(1).every(isUntyped);
  return ["literal", "unary", "binary", "vector"].includes(form) && operands.every(isUntyped);
}

/** Operands that must have one scalar type. Literals take that of the others. */
function inferAlike(operands: readonly Expression[], scope: Scope, wanted?: Scalar): Typed[] {
  const typed = operands.map((each) => (isUntyped(each) ? undefined : infer(each, scope, wanted)));
  const leader = typed.find(Boolean) ?? infer(operands[0], scope, wanted);
  const { scalar } = numericOf(leader);
  const all = operands.map((each, index) => typed[index] ?? infer(each, scope, scalar));
  const other = all.map((each) => numericOf(each).scalar).find((each) => each !== scalar);
  return other ? fail(`${scalar} and ${other} are mixed; convert one`) : all;
}

/** Scalars mix with vectors, but vectors only with those of their own size. */
function commonLanes(operands: readonly Typed[]): number {
  const sizes = new Set(operands.map((each) => numericOf(each).lanes).filter((lanes) => lanes > 1));
  return sizes.size > 1
    ? fail(`vectors of ${[...sizes].join(" and ")} are mixed`)
    : ([...sizes][0] ?? 1);
}

/** The expression as this type, which may put a scalar in every lane. */
export function inferAs(expression: Expression, scope: Scope, type: Type): Typed {
  const node = infer(expression, scope, type.kind === "numeric" ? type.scalar : undefined);
  if (typeName(node.type) === typeName(type)) return node;
  if (type.kind === "numeric" && typeName(node.type) === type.scalar) {
    return node.form === "literal" ? { ...node, type } : { form: "vector", operands: [node], type };
  }
  return fail(`expected ${typeName(type)}, not ${typeName(node.type)}`);
}

function inferBinary(
  operator: string,
  operands: readonly Expression[],
  scope: Scope,
  wanted?: Scalar,
): Typed {
  const [, second] = operands;
  if (
    ["+", "-"].includes(operator) &&
    second.form === "literal" &&
    second.values.every((value) => value < 0)
  ) {
    const positive = { ...second, values: second.values.map((value) => -value) };
    return inferBinary(operator === "+" ? "-" : "+", [operands[0], positive], scope, wanted);
  }
  const [left, right] = isShift(operator)
    ? [infer(operands[0], scope, wanted), infer(operands[1], scope, "uint")]
    : inferAlike(operands, scope, isComparison(operator) ? undefined : wanted);
  const scalar = isComparison(operator) ? "bool" : numericOf(left).scalar;
  return binary(operator, left, right, numeric(scalar, commonLanes([left, right])));
}

/** A function of scalars that is given vectors is called once for each lane. */
function inferLanewise(
  { name, parameters, result }: Signature,
  operands: readonly Expression[],
  scope: Scope,
): Typed | undefined {
  const isScalar = ({ type }: { type: Type }): boolean =>
    type.kind === "numeric" && type.lanes === 1;
  if (!parameters.every(isScalar)) return undefined;
  const args = parameters.map((each, index) =>
    lanesOf(infer(operands[index], scope, numericOf(each).scalar)),
  );
  const lanes = Math.max(...args.map(({ length }) => length));
  if (lanes <= 1) return undefined;
  return vector(
    Array.from({ length: lanes }, (_, lane): Typed => ({
      form: "call",
      name,
      operands: args.map((each) => each[lane] ?? each[0]),
      type: result,
    })),
  );
}

function inferCall(
  name: string,
  operands: readonly Expression[],
  scope: Scope,
  wanted?: Scalar,
): Typed {
  const callee = scope.declarations.get(name);
  if (callee?.form === "function") {
    const { parameters, body, result } = callee;
    if (operands.length !== parameters.length) fail(`${name} takes ${parameters.length} arguments`);
    const lanewise = inferLanewise(callee, operands, scope);
    if (lanewise) return lanewise;
    const args = parameters.map(({ type }, index) => inferAs(operands[index], scope, type));
    if (callee.keyword !== "inline") return { form: "call", name, operands: args, type: result };
    const locals = new Map(parameters.map((each, index) => [each.name, args[index]]));
    return body[0].form === "return"
      ? inferAs(body[0].value, { ...scope, locals }, result)
      : fail(`${name} is inline, so it must be one return`);
  }
  if (name === "greatest") {
    return inferAlike(operands, scope, wanted)
      .flatMap(lanesOf)
      .reduce((a, b) => ({ form: "call", name: "max", operands: [a, b], type: a.type }));
  }
  const { takes, gives, lanes } = BUILTINS.get(name) ?? fail(`there is no function ${name}`);
  const args = inferAlike(operands, scope, takes ?? (gives ? undefined : wanted));
  const { scalar } = numericOf(args[0]);
  if (takes && takes !== scalar) fail(`${name} takes ${takes}, not ${scalar}`);
  if (gives === scalar && (isConversion(name) || isBitcast(name))) return args[0];
  return {
    form: "call",
    name,
    operands: args,
    type: numeric(gives ?? scalar, lanes ?? commonLanes(args)),
  };
}

function inferIndex(base: Typed, index: Typed): Typed {
  const type = base.type.kind === "array" ? base.type.element : numeric(numericOf(base).scalar);
  // A vector of indices gathers a vector of elements.
  const elements = lanesOf(index).map((lane): Typed => ({
    form: "index",
    operands: [base, lane],
    type,
  }));
  return vector(elements);
}

/** `.3` is an element of an array or a lane of a vector, so that a template need not know which. */
function inferMember(base: Typed, name: string, scope: Scope): Typed {
  const { type } = base;
  if (type.kind === "numeric") return swizzle(base, /^\d/.test(name) ? "xyzw"[Number(name)] : name);
  if (type.kind === "array") {
    if (!(Number(name) < type.length)) fail(`an array of ${type.length} has no .${name}`);
    const values = [Number(name)];
    return inferIndex(base, {
      form: "literal",
      values,
      notation: "decimal",
      operands: [],
      type: numeric("int"),
    });
  }
  const struct = scope.declarations.get(type.name);
  const member = struct?.form === "struct" && struct.members.find((each) => each.name === name);
  return member
    ? { form: "member", name, operands: [base], type: member.type }
    : fail(`${type.name} has no member ${name}`);
}

function inferName(name: string, scope: Scope): Typed {
  const table = scope.declarations.get(name);
  if (table?.form !== "table") return scope.locals.get(name) ?? fail(`${name} is not declared`);
  const type: Type = { kind: "array", element: numeric("uint"), length: table.words.length };
  return { form: "name", name, operands: [], type };
}

/** Gives an expression its type. Literals with nothing else to go by take `wanted`, or are unsigned. */
export function infer(expression: Expression, scope: Scope, wanted?: Scalar): Typed {
  const { operands } = expression;
  switch (expression.form) {
    case "literal": {
      const scalar = expression.notation === "float" ? "float" : (wanted ?? "uint");
      if (scalar === "uint" && expression.values.some((value) => value !== value >>> 0)) {
        fail(`${expression.values} is no unsigned integer`);
      }
      return { ...expression, operands: [], type: numeric(scalar, expression.values.length) };
    }
    case "name":
      return inferName(expression.name, scope);
    case "unary": {
      const operand = infer(operands[0], scope, wanted);
      return { ...expression, operands: [operand], type: operand.type };
    }
    case "binary":
      return inferBinary(expression.operator, operands, scope, wanted);
    case "select": {
      const condition = infer(operands[0], scope);
      if (numericOf(condition).scalar !== "bool") fail("a condition must be a bool");
      const all = [condition, ...inferAlike(operands.slice(1), scope, wanted)];
      return {
        form: "select",
        operands: all,
        type: numeric(numericOf(all[1]).scalar, commonLanes(all)),
      };
    }
    case "call":
      return inferCall(expression.name, operands, scope, wanted);
    case "vector":
      return vector(inferAlike(operands, scope, wanted));
    case "member":
      return inferMember(infer(operands[0], scope), expression.name, scope);
    case "index":
      return inferIndex(infer(operands[0], scope), infer(operands[1], scope));
  }
}
