// What each operator and built-in function accepts. Their operands have their types already.
import {
  BINARY_OPERANDS,
  BUILTINS,
  isBitcast,
  isComparison,
  isConversion,
  isShift,
  UNARY_OPERANDS,
} from "./builtins.js";
import { valuesOf } from "./constants.js";
import { lanesOf, simplified, vector } from "./simplify.js";
import { fail, numeric, numericOf, type Scalar, type Typed } from "./syntax.js";

/** Scalars mix with vectors, but vectors only with those of their own size. */
export function commonLanes(operands: readonly Typed[]): number {
  const sizes = new Set(operands.map((each) => numericOf(each).lanes).filter((lanes) => lanes > 1));
  return sizes.size > 1
    ? fail(`vectors of ${[...sizes].join(" and ")} are mixed`)
    : ([...sizes][0] ?? 1);
}

function scalarFor(what: string, takes: readonly Scalar[], operand: Typed): Scalar {
  const { scalar } = numericOf(operand);
  return takes.includes(scalar)
    ? scalar
    : fail(`${what} takes ${takes.join(" or ")}, not ${scalar}`);
}

/** The value of each lane that is constant, and NaN for the others. */
function knownLanes(node: Typed, lanes: number = numericOf(node).lanes): number[] {
  const values = lanesOf(node).map((lane) => valuesOf(lane)?.[0] ?? NaN);
  return values.length < lanes ? Array(lanes).fill(values[0]) : values;
}

export function unary(operator: string, operand: Typed): Typed {
  scalarFor(operator, UNARY_OPERANDS[operator], operand);
  return simplified({ form: "unary", operator, operands: [operand], type: operand.type });
}

export function binary(operator: string, left: Typed, right: Typed): Typed {
  const scalar = scalarFor(operator, BINARY_OPERANDS[operator], left);
  const lanes = commonLanes([left, right]);
  if (["&&", "||"].includes(operator) && lanes > 1) fail(`${operator} takes no vectors`);
  if (isShift(operator)) {
    scalarFor("the count of a shift", ["uint"], right);
    if (knownLanes(right).some((count) => count > 31)) fail("a shift must be by less than 32");
  }
  if (["/", "%"].includes(operator) && knownLanes(right).includes(0)) fail("this divides by 0");
  const type = numeric(isComparison(operator) ? "bool" : scalar, lanes);
  return simplified({ form: "binary", operator, operands: [left, right], type });
}

export function select(condition: Typed, chosen: Typed, other: Typed): Typed {
  if (numericOf(condition).scalar !== "bool") fail("a condition must be a bool");
  const operands = [condition, chosen, other];
  const type = numeric(numericOf(chosen).scalar, commonLanes(operands));
  return simplified({ form: "select", operands, type });
}

export function builtin(name: string, operands: readonly Typed[]): Typed {
  const { takes, gives, whole } = BUILTINS.get(name)!;
  const scalar = scalarFor(name, takes, operands[0]);
  const lanes = commonLanes(operands);
  if (whole && !whole.takes.includes(lanes))
    fail(`${name} takes ${whole.takes.join(" or ")} lanes, not ${lanes}`);
  if (gives === scalar && (isConversion(name) || isBitcast(name))) return operands[0];
  if (name === "clamp") {
    const [lows, highs] = operands.slice(1).map((each) => knownLanes(each, lanes));
    if (lows.some((low, lane) => low > highs[lane])) fail("clamp takes its lower bound first");
  }
  return simplified({
    form: "call",
    name,
    operands,
    type: numeric(gives ?? scalar, whole?.gives ?? lanes),
  });
}

/** An element of an array or a lane of a vector. A vector of indices gathers a vector of them. */
export function indexed(base: Typed, index: Typed): Typed {
  scalarFor("an index", ["uint", "int"], index);
  const { type } = base;
  const length = type.kind === "array" ? type.length : numericOf(base).lanes;
  if (type.kind === "numeric" && length === 1) fail("a scalar takes no index");
  const element = type.kind === "array" ? type.element : numeric(numericOf(base).scalar);
  return vector(
    lanesOf(index).map((lane): Typed => {
      const [place] = valuesOf(lane) ?? [];
      if (place < 0 || place >= length) fail(`the index ${place} is outside 0 to ${length - 1}`);
      return type.kind === "numeric" && place !== undefined
        ? lanesOf(base)[place]
        : { form: "index", operands: [base, lane], type: element };
    }),
  );
}
