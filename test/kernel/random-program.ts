// Draws programs in the kernel language, each with the JavaScript that says what it means. They
// keep to what the language defines: floats stay exact, and signed integers do not overflow.
import { randomWords } from "../testers/random.js";
import { PARAMETERS, type Arguments } from "./respell.js";

type Scalar = "uint" | "int" | "float" | "bool";
type Values = Record<string, readonly number[]>;

interface Term {
  readonly text: string;
  readonly scalar: Scalar;
  readonly lanes: number;
  /** No int or float is larger in size than this. A float is a multiple of 1/4. */
  readonly most: number;
  value(locals: Values): readonly number[];
}

export interface RandomProgram {
  readonly name: string;
  readonly source: string;
  result(given: Arguments): number[];
}

const [SMALL, LARGEST] = [100, 2 ** 20];
const SCALARS: readonly Scalar[] = ["uint", "int", "float", "bool"];
const TABLE = [7, 0xffffffff, 0, 12345];

/** What every program may call. */
export const LIBRARY = `table entries [${TABLE}]
  fn mixed(a: uint, b: int) -> uint { return a * 31 + uint(b); }
  inline fn less(a: uint, b: uint) -> uint { return a - b; }`;

const OPERATORS: Readonly<Record<string, (a: number, b: number) => number | boolean>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => Math.floor(a / b),
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => Math.floor(a / 2 ** b),
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "&&": (a, b) => a && b,
  "||": (a, b) => a || b,
};

function lanewise(
  text: string,
  scalar: Scalar,
  most: number,
  operands: readonly Term[],
  compute: (...values: number[]) => number | boolean,
): Term {
  const lanes = Math.max(...operands.map((each) => each.lanes));
  const value = (locals: Values): number[] => {
    const columns = operands.map((each) => each.value(locals));
    return Array.from({ length: lanes }, (_, lane) => {
      const result = Number(compute(...columns.map((each) => each[lane] ?? each[0])));
      return scalar === "uint" ? result >>> 0 : result;
    });
  };
  return { text, scalar, lanes, most, value };
}

function infix(a: Term, operator: string, b: Term, scalar: Scalar = a.scalar): Term {
  const most = operator === "*" ? a.most * b.most : 2 * Math.max(a.most, b.most, 1);
  const compute = operator === "*" && scalar === "uint" ? Math.imul : OPERATORS[operator];
  return lanewise(`(${a.text} ${operator} ${b.text})`, scalar, most, [a, b], compute);
}

function call(
  name: string,
  scalar: Scalar,
  operands: readonly Term[],
  compute: (...values: number[]) => number,
): Term {
  const most = Math.max(...operands.map((each) => each.most)) + 1;
  return lanewise(
    `${name}(${operands.map(({ text }) => text).join(", ")})`,
    scalar,
    most,
    operands,
    compute,
  );
}

function constant(scalar: Scalar, values: readonly number[]): Term {
  const texts = values.map((value) =>
    value > 255 && scalar === "uint" ? `0x${value.toString(16)}` : value,
  );
  const text = values.length > 1 ? `[${texts}]` : `${texts}`;
  return {
    text,
    scalar,
    lanes: values.length,
    most: Math.max(...values.map(Math.abs)),
    value: () => values,
  };
}

function named(name: string, { scalar, lanes, most }: Omit<Term, "text" | "value">): Term {
  return { text: name, scalar, lanes, most, value: (locals) => locals[name] };
}

function picked(base: Term, places: readonly number[], letters: string = "xyzw"): Term {
  const text = `${base.text}.${places.map((place) => letters[place]).join("")}`;
  return {
    ...base,
    text,
    lanes: places.length,
    value: (locals) => places.map((place) => base.value(locals)[place]),
  };
}

const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);

class Drawing {
  readonly #words: Uint32Array;
  #used = 0;
  readonly #names: Term[] = [
    named("u", { scalar: "uint", lanes: 4, most: 0 }),
    named("s", { scalar: "int", lanes: 4, most: SMALL }),
    named("f", { scalar: "float", lanes: 4, most: SMALL }),
  ];
  readonly #variables: Term[] = [];
  readonly lines: string[] = [];
  readonly steps: ((locals: Values) => void)[] = [];

  constructor(seed: string) {
    this.#words = randomWords(seed, 2 ** 14);
  }

  #below(count: number): number {
    return this.#words[this.#used++] % count;
  }

  #pick<T>(choices: readonly T[]): T {
    return choices[this.#below(choices.length)];
  }

  #literal(scalar: Scalar, lanes: number): Term {
    const one = (): number =>
      scalar === "uint"
        ? this.#pick([0, 1, 3, 0xffffffff, 0x80000000, this.#below(2 ** 32)])
        : scalar === "int"
          ? this.#below(19) - 9
          : this.#pick([-2.5, -1, 0.25, 1, 3.75]);
    // A list whose lanes agree is a scalar.
    const values = Array.from({ length: lanes }, one);
    return constant(scalar, new Set(values).size > 1 ? values : [values[0]]);
  }

  #leaf(scalar: Scalar, lanes: number): Term {
    const fitting = this.#names.filter((each) => each.scalar === scalar);
    if (fitting.length === 0) return this.#bool(lanes, 0);
    const base = this.#pick(fitting);
    if (base.lanes === lanes && this.#below(2)) return base;
    return picked(
      base,
      Array.from({ length: lanes }, () => this.#below(base.lanes)),
      this.#pick(["xyzw", "rgba"]),
    );
  }

  /** Two operands, of which one may be a scalar or a literal. */
  #pair(scalar: Scalar, lanes: number, depth: number): [Term, Term] {
    const [full, size] = [this.term(scalar, lanes, depth), this.#pick([1, lanes])];
    const other =
      scalar !== "bool" && this.#below(3) === 0
        ? this.#literal(scalar, size)
        : this.term(scalar, size, depth);
    return this.#below(2) ? [full, other] : [other, full];
  }

  #count(lanes: number, depth: number): Term {
    return this.#below(2)
      ? constant("uint", [this.#below(32)])
      : infix(this.term("uint", this.#pick([1, lanes]), depth), "&", constant("uint", [31]));
  }

  #uint(lanes: number, depth: number): Term {
    const term = (scalar: Scalar): Term => this.term(scalar, lanes, depth);
    const operate = (operators: string[]): Term => {
      const [a, b] = this.#pair("uint", lanes, depth);
      return infix(a, this.#pick(operators), b);
    };
    return this.#pick([
      () => operate(["+", "-", "*"]),
      () => operate(["&", "|", "^"]),
      () => infix(term("uint"), this.#pick(["<<", ">>"]), this.#count(lanes, depth)),
      () =>
        infix(
          term("uint"),
          this.#pick(["/", "%"]),
          infix(term("uint"), "|", constant("uint", [1])),
        ),
      (a = term("uint")) => lanewise(`(~${a.text})`, "uint", 0, [a], (value) => ~value),
      () => call(this.#pick(["uint", "asuint"]), "uint", [term("int")], Number),
      () => call("uint", "uint", [term("bool")], Number),
      () => call("uint", "uint", [call("abs", "float", [term("float")], Math.abs)], Math.trunc),
      () =>
        call(
          "mixed",
          "uint",
          [term("uint"), this.term("int", 1, depth)],
          (a, b) => Math.imul(a, 31) + b,
        ),
      () => call("less", "uint", this.#pair("uint", lanes, depth), (a, b) => a - b),
      // Wine 8 mistranslates FXC's choice between two bare table entries, so the index is added.
      (a = term("uint")) =>
        lanewise(
          `(entries[${a.text} & 3] + ${a.text})`,
          "uint",
          0,
          [a],
          (value) => TABLE[value & 3] + value,
        ),
    ] as (() => Term)[])();
  }

  #signed(scalar: "int" | "float", lanes: number, depth: number): Term {
    const term = (of: Scalar = scalar): Term => this.term(of, lanes, depth);
    const operate = (operators: string[]): Term => {
      const [a, b] = this.#pair(scalar, lanes, depth);
      return infix(a, this.#pick(operators), b);
    };
    const toEven = (value: number): number =>
      Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
    const own: (() => Term)[] =
      scalar === "int"
        ? [
            () => operate(["*", "&", "|", "^"]),
            () => infix(term(), ">>", this.#count(lanes, depth)),
            (a = term()) => lanewise(`(~${a.text})`, scalar, a.most + 1, [a], (value) => ~value),
            () => call("int", scalar, [term("float")], Math.trunc),
            () => ({
              ...infix(
                call("asint", scalar, [term("uint")], (value) => value | 0),
                ">>",
                constant("uint", [24]),
              ),
              most: 128,
            }),
          ]
        : [
            () => infix(term(), "*", call("float", scalar, [term("int")], Number)),
            () => call("round", scalar, [term()], toEven),
            () => call("trunc", scalar, [term()], Math.trunc),
            () => ({
              ...call("float", scalar, [infix(term("uint"), ">>", constant("uint", [24]))], Number),
              most: 255,
            }),
          ];
    return this.#pick([
      ...own,
      () => operate(["+", "-"]),
      (a = term()) => lanewise(`(-${a.text})`, scalar, a.most, [a], (value) => -value),
      () => call("abs", scalar, [term()], Math.abs),
      () => ({ ...call(scalar, scalar, [term("bool")], Number), most: 1 }),
    ] as (() => Term)[])();
  }

  #bool(lanes: number, depth: number): Term {
    const scalar = depth > 0 ? this.#pick(SCALARS) : this.#pick(SCALARS.slice(0, 3));
    const [a, b] = this.#pair(scalar, lanes, depth);
    if (scalar !== "bool")
      return infix(a, this.#pick(["==", "!=", "<", "<=", ">", ">="]), b, "bool");
    const result = infix(a, this.#pick(["==", "!=", ...(lanes === 1 ? ["&&", "||"] : [])]), b);
    return this.#below(2)
      ? result
      : lanewise(`(!${result.text})`, "bool", 1, [result], (value) => !value);
  }

  /** What works on any type: choosing, building a vector, and taking one apart. */
  #shaped(scalar: Scalar, lanes: number, depth: number): Term {
    const forms: (() => Term)[] = [
      () => {
        const [test, [a, b]] = [
          this.term("bool", this.#pick([1, lanes]), depth),
          this.#pair(scalar, lanes, depth),
        ];
        const text = `(${test.text} ? ${a.text} : ${b.text})`;
        return lanewise(text, scalar, Math.max(a.most, b.most), [test, a, b], (is, x, y) =>
          is ? x : y,
        );
      },
      () => {
        const base = this.term(scalar, 1 + this.#below(4), depth);
        return picked(
          base,
          Array.from({ length: lanes }, () => this.#below(base.lanes)),
        );
      },
      () => {
        const [base, index] = [
          this.term(scalar, 2 + this.#below(3), depth),
          this.term("uint", lanes, 0),
        ];
        const value = (locals: Values): number[] =>
          index.value(locals).map((place) => base.value(locals)[place % base.lanes]);
        return { ...base, lanes, text: `${base.text}[${index.text} % ${base.lanes}]`, value };
      },
    ];
    if (lanes > 1)
      forms.push(() => {
        const split = 1 + this.#below(lanes - 1);
        const [a, b] = [split, lanes - split].map((size) => this.term(scalar, size, depth));
        const value = (locals: Values): number[] => [...a.value(locals), ...b.value(locals)];
        return {
          text: `vector(${a.text}, ${b.text})`,
          scalar,
          lanes,
          most: Math.max(a.most, b.most),
          value,
        };
      });
    if (scalar !== "bool")
      forms.push((name = this.#pick(["min", "max"] as const)) =>
        call(name, scalar, this.#pair(scalar, lanes, depth), Math[name]),
      );
    return this.#pick(forms)();
  }

  #limited(term: Term, most: number): Term {
    if (term.scalar === "uint" || term.scalar === "bool") return { ...term, most: 0 };
    if (term.most <= most) return term;
    const bounds = [-SMALL, SMALL].map((each) => constant(term.scalar, [each]));
    return { ...call("clamp", term.scalar, [term, ...bounds], clamp), most: SMALL };
  }

  term(scalar: Scalar, lanes: number, depth: number): Term {
    if (depth === 0 || this.#below(6) === 0) return this.#leaf(scalar, lanes);
    const term =
      this.#below(3) === 0
        ? this.#shaped(scalar, lanes, depth - 1)
        : scalar === "uint"
          ? this.#uint(lanes, depth - 1)
          : scalar === "bool"
            ? this.#bool(lanes, depth - 1)
            : this.#signed(scalar, lanes, depth - 1);
    // The product of any two must be exact.
    return this.#limited(term, Math.sqrt(LARGEST));
  }

  #set(line: string, name: string, value: Term["value"]): void {
    this.lines.push(line);
    this.steps.push((locals) => void (locals[name] = value(locals)));
  }

  #declare(): void {
    const [scalar, lanes, name] = [
      this.#pick(SCALARS),
      1 + this.#below(4),
      `v${this.lines.length}`,
    ];
    const term =
      scalar !== "bool" && this.#below(4) === 0
        ? this.#literal(scalar, lanes)
        : this.term(scalar, lanes, this.#below(3));
    const keyword = this.#pick(["let", "let", "var"]);
    const local = named(name, {
      scalar,
      lanes,
      most: keyword === "var" ? Math.sqrt(LARGEST) : term.most,
    });
    this.#set(`${keyword} ${name}: ${scalar}${lanes} = ${term.text};`, name, (locals) =>
      Array.from({ length: lanes }, (_, lane) => term.value(locals)[lane] ?? term.value(locals)[0]),
    );
    this.#names.push(local);
    if (keyword === "var") this.#variables.push(local);
  }

  #assign(): void {
    const whole = this.#pick(this.#variables);
    const lane = this.#below(2) ? this.#below(whole.lanes) : undefined;
    const target = lane === undefined ? whole : picked(whole, [lane]);
    const operator = whole.scalar === "uint" ? this.#pick(["", "+", "-", "|", "&", "^"]) : "";
    const given = this.term(whole.scalar, target.lanes, 2);
    const { value } = operator ? infix(target, operator, given) : given;
    this.#set(`${target.text} ${operator}= ${given.text};`, whole.text, (locals) =>
      lane === undefined ? value(locals) : locals[whole.text].with(lane, value(locals)[0]),
    );
  }

  statement(): void {
    if (this.#variables.length > 0 && this.#below(3) === 0) this.#assign();
    else this.#declare();
  }

  /** Folds every local into four words, so that none goes untested. */
  digest(): Term {
    return this.#names.slice(3).reduce(
      (total, local) => {
        const whole =
          local.scalar === "float"
            ? call("int", "int", [infix(local, "*", constant("float", [4]))], Number)
            : local;
        const words = picked(
          call("uint", "uint", [whole], Number),
          [0, 1, 2, 3].map((lane) => lane % local.lanes),
        );
        return infix(infix(total, "*", constant("uint", [33])), "+", words);
      },
      this.term("uint", 4, 3),
    );
  }
}

export function randomProgram(seed: string, name: string): RandomProgram {
  const drawing = new Drawing(seed);
  for (let count = 0; count < 6; count++) drawing.statement();
  const digest = drawing.digest();
  return {
    name,
    source: `fn ${name}(${PARAMETERS}) -> uint4 {\n${drawing.lines.join("\n")}\nreturn ${digest.text};\n}`,
    result(given) {
      const locals = { ...given };
      for (const step of drawing.steps) step(locals);
      return [...digest.value(locals)];
    },
  };
}

/** Small and large words, and signed numbers that often tie. */
export function randomArguments(count: number): Arguments[] {
  const words = randomWords("arguments", count * 12);
  return Array.from({ length: count }, (_, row) => {
    const four = (start: number): number[] => [
      ...words.subarray(row * 12 + start, row * 12 + start + 4),
    ];
    const most = row % 2 ? 2 : SMALL;
    return {
      u: four(0).map((word) => (row % 2 ? word % 4 : word)),
      s: four(4).map((word) => (word % (2 * most + 1)) - most),
      f: four(8).map((word) => ((word % (8 * most + 1)) - 4 * most) / 4),
    };
  });
}
