// Templates are written for any number of lanes and any bit position. These builders drop what
// that leaves behind in a given case, such as a shift by 0, and change no arithmetic.
import { isDeepStrictEqual } from "node:util";
import { range } from "../numbers.js";
import { BUILTINS } from "./builtins.js";
import { KernelError, numeric, typeName, type Numeric, type Type, type Typed } from "./syntax.js";

export function numericOf({ type }: { readonly type: Type }): Numeric {
  if (type.kind === "numeric") return type;
  throw new KernelError(`expected a scalar or a vector, not ${typeName(type)}`);
}

/** The operand that leaves the other as it is. */
const NEUTRAL: Readonly<Record<string, number>> = {
  "<<": 0,
  ">>": 0,
  "|": 0,
  "+": 0,
  "-": 0,
  "*": 1,
  "/": 1,
  "&": 0xffffffff,
};

function isConstant(node: Typed, value: number | undefined): boolean {
  return node.form === "literal" && node.values.every((each) => each === value);
}

export function binary(operator: string, left: Typed, right: Typed, type: Numeric): Typed {
  if (isConstant(right, NEUTRAL[operator])) return left;
  if (["|", "+"].includes(operator) && isConstant(left, 0)) return right;
  return { form: "binary", operator, operands: [left, right], type };
}

/** Lanes of a vector, by their letters. A scalar is its own lane. */
export function swizzle(vector: Typed, letters: string): Typed {
  const { scalar, lanes } = numericOf(vector);
  const places = [...letters].map((letter) => "xyzwrgba".indexOf(letter) % 4);
  if (places.some((place) => place < 0 || place >= lanes)) {
    throw new KernelError(`a vector of ${lanes} has no .${letters}`);
  }
  if (places.length === lanes && places.every((place, lane) => place === lane)) return vector;
  return {
    form: "member",
    name: letters,
    operands: [vector],
    type: numeric(scalar, places.length),
  };
}

/** Each lane of a vector, as a scalar. */
export function lanesOf(node: Typed): Typed[] {
  const { scalar, lanes } = numericOf(node);
  const { operands } = node;
  if (node.form === "vector") {
    return operands.length > 1 ? operands.flatMap(lanesOf) : Array(lanes).fill(operands[0]);
  }
  if (node.form === "literal") {
    const values = lanes === node.values.length ? node.values : Array(lanes).fill(node.values[0]);
    return values.map((value) => ({ ...node, values: [value], type: numeric(scalar) }));
  }
  const isElementwise =
    node.form === "call"
      ? BUILTINS.has(node.name) && !BUILTINS.get(node.name)!.lanes
      : ["unary", "binary", "select"].includes(node.form);
  if (lanes > 1 && isElementwise) {
    const columns = operands.map(lanesOf);
    return range(lanes).map((lane) => {
      const own = columns.map((column) => column[lane] ?? column[0]);
      return node.form === "binary"
        ? binary(node.operator, own[0], own[1], numeric(scalar))
        : { ...node, operands: own, type: numeric(scalar) };
    });
  }
  const { vector, letters } = asSwizzle(node) ?? { vector: node, letters: "xyzw".slice(0, lanes) };
  return [...letters].map((letter) => swizzle(vector, letter));
}

function asSwizzle(node: Typed): { vector: Typed; letters: string } | undefined {
  const [vector] = node.operands;
  return node.form === "member" && vector.type.kind === "numeric"
    ? { vector, letters: node.name }
    : undefined;
}

/** Neighbouring lanes of one vector become one operand, and so does a scalar in every lane. */
export function vector(items: readonly Typed[]): Typed {
  const operands: Typed[] = [];
  for (const item of items) {
    const [last, next] = [operands.length > 0 && asSwizzle(operands.at(-1)!), asSwizzle(item)];
    if (last && next && isDeepStrictEqual(last.vector, next.vector)) {
      operands[operands.length - 1] = swizzle(last.vector, last.letters + next.letters);
    } else {
      operands.push(item);
    }
  }
  const [first] = operands;
  if (operands.length === 1) return first;
  const lanes = items.reduce((total, item) => total + numericOf(item).lanes, 0);
  const repeated =
    operands.length === lanes && operands.every((each) => isDeepStrictEqual(each, first));
  const type = numeric(numericOf(first).scalar, lanes);
  return { form: "vector", operands: repeated ? [first] : operands, type };
}
