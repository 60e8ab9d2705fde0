import { hex } from "../numbers.js";
import { BUILTINS, isComparison, isShift } from "./builtins.js";
import type { Dialect, Spelling } from "./dialect.js";
import { flat, type Code } from "./layout.js";
import { lanesOf, numericOf } from "./simplify.js";
import { numeric, type Typed } from "./syntax.js";

const ADDITIVE = ["+", "-"];
const MULTIPLICATIVE = ["*", "/", "%"];
const ARITHMETIC = [...ADDITIVE, ...MULTIPLICATIVE];

/** Whether a left operand with the inner operator continues a chain of the outer one. */
function continues(outer: string, inner: string): boolean {
  if (ADDITIVE.includes(outer)) return ADDITIVE.includes(inner);
  return outer === inner && ["*", "|", "&", "^", "&&", "||"].includes(outer);
}

/** Only the precedence that everyone knows is relied on, which WGSL also demands. */
function bindsTighter(inner: string, outer: string): boolean {
  if (ADDITIVE.includes(outer)) return MULTIPLICATIVE.includes(inner);
  if (isComparison(outer)) return ARITHMETIC.includes(inner);
  return ["&&", "||"].includes(outer) && isComparison(inner);
}

/** Indexes a vector that is a plain struct, by comparing. */
function pickLane(vector: Typed, index: Typed): Typed {
  return lanesOf(vector).reduceRight((later, lane, place) => {
    const literal: Typed = {
      form: "literal",
      values: [place],
      notation: "decimal",
      operands: [],
      type: index.type,
    };
    const condition: Typed = {
      form: "binary",
      operator: "==",
      operands: [index, literal],
      type: numeric("bool"),
    };
    return { form: "select", operands: [condition, lane, later], type: lane.type };
  });
}

export class ExpressionPrinter {
  constructor(
    readonly dialect: Dialect,
    readonly spelling: Spelling,
  ) {}

  print(node: Typed): Code {
    const { dialect, spelling } = this;
    const [first, second] = node.operands;
    if (!dialect.features.vectors && node.type.kind === "numeric" && node.type.lanes > 1) {
      const lanewise = this.#laneByLane(node);
      if (lanewise) return lanewise;
    }
    switch (node.form) {
      case "literal":
        return this.#literal(node);
      case "name":
        return node.name;
      case "unary":
        return node.operator + flat(this.#operand(first));
      case "binary":
        return this.#binary(node);
      case "select":
        return this.#select(node);
      case "call": {
        if (!BUILTINS.has(node.name)) {
          return {
            head: dialect.identifier(node.name),
            items: node.operands.map((each) => this.print(each)),
          };
        }
        const lanes = Math.max(...node.operands.map((each) => numericOf(each).lanes));
        const operand = numeric(numericOf(first).scalar, lanes);
        const head = spelling.builtin(node.name, operand, numericOf(node));
        // A C cast needs no parentheses around a variable.
        if (head.endsWith(")") && ["name", "member"].includes(first.form))
          return head + flat(this.print(first));
        return { head, items: node.operands.map((each) => this.print(this.#widened(each, lanes))) };
      }
      case "vector":
        if (node.operands.length === 1 && spelling.broadcasts) return this.print(first);
        return {
          head: spelling.construct(numericOf(node)),
          items: node.operands.map((each) => this.print(each)),
        };
      case "member": {
        const lettered = first.type.kind === "numeric" && !dialect.features.vectors;
        const name = lettered ? "xyzw"["xyzwrgba".indexOf(node.name) % 4] : node.name;
        return `${flat(this.#operand(first))}.${name}`;
      }
      case "index":
        if (first.type.kind === "numeric" && !dialect.features.vectors)
          return this.print(pickLane(first, second));
        return `${flat(this.#operand(first))}[${flat(this.print(second))}]`;
    }
  }

  /** Where vectors are plain structs, they can be built, passed and taken apart, and no more. */
  #laneByLane(node: Typed): Code | undefined {
    const isSwizzle = node.form === "member" && node.operands[0].type.kind === "numeric";
    const isWhole =
      ["name", "index", "member"].includes(node.form) ||
      (node.form === "call" && !BUILTINS.has(node.name));
    if (isWhole && !isSwizzle) return undefined;
    return {
      head: this.spelling.construct(numericOf(node)),
      items: lanesOf(node).map((lane) => this.print(lane)),
    };
  }

  #literal(node: Typed & { form: "literal" }): Code {
    const { spelling } = this;
    const type = numericOf(node);
    const bare = type.lanes === 1 || (spelling.broadcasts && node.values.length === 1);
    const items = node.values.map((value) =>
      type.scalar === "float"
        ? spelling.float(value)
        : spelling.integer(
            node.notation === "hex" && Math.abs(value) > 9 ? hex(value) : `${value}`,
            type.scalar,
            !bare,
          ),
    );
    if (bare) return items[0];
    return {
      head: spelling.construct(type),
      items: items.map((item) => item.replace(/^\((.*)\)$/, "$1")),
    };
  }

  #widened(node: Typed, lanes: number): Typed {
    if (numericOf(node).lanes === lanes) return node;
    const type = numeric(numericOf(node).scalar, lanes);
    return node.form === "literal" ? { ...node, type } : { form: "vector", operands: [node], type };
  }

  /** Parenthesised, unless it is one piece or binds tighter than `outer`. */
  #operand(node: Typed, outer?: string): Code {
    const code = this.print(node);
    const bare = node.form === "binary" && outer && bindsTighter(node.operator, outer);
    return typeof code === "string" || "head" in code || bare ? code : { head: "", items: [code] };
  }

  #binary(node: Typed & { operator: string }): Code {
    const { operator } = node;
    const { scalar, lanes } = numericOf(node);
    const [left, amount] = node.operands;
    const keepsSign = isShift(operator) && scalar === "int" && amount.form === "literal";
    const right = keepsSign
      ? { ...amount, type: numeric(this.spelling.signedShift, numericOf(amount).lanes) }
      : amount;
    // Every language mixes scalars and vectors in arithmetic.
    const [a, b] = [left, right].map((each) =>
      ARITHMETIC.includes(operator) ? each : this.#widened(each, lanes),
    );
    const last = this.#operand(b, operator);
    const chain = a.form === "binary" && continues(operator, a.operator) && this.print(a);
    return typeof chain === "object" && "terms" in chain
      ? { terms: [...chain.terms, last], operators: [...chain.operators, operator] }
      : { terms: [this.#operand(a, operator), last], operators: [operator] };
  }

  #select(node: Typed): Code {
    const type = numericOf(node);
    // One condition picks a whole vector in every language.
    const lanes = numericOf(node.operands[0]).lanes;
    const operands = node.operands.map((each, index) =>
      index > 0 ? this.#widened(each, type.lanes) : each,
    );
    const select = this.spelling.select(numeric(type.scalar, lanes));
    if (select)
      return { head: select.name, items: select.order.map((index) => this.print(operands[index])) };
    const terms = operands.map((each) =>
      each.form === "select" ? this.#operand(each) : this.print(each),
    );
    return { terms, operators: ["?", ":"] };
  }
}
