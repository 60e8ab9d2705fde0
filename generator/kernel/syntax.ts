// The kernel language, in which templates/kernels is written. docs/architecture.md describes it.

export type Scalar = "float" | "uint" | "int" | "bool";

/** A scalar, or a vector of 2 to 4. */
export interface Numeric {
  readonly kind: "numeric";
  readonly scalar: Scalar;
  readonly lanes: number;
}

export type Type =
  | Numeric
  | { readonly kind: "array"; readonly element: Numeric; readonly length: number }
  | { readonly kind: "struct"; readonly name: string };

export function numeric(scalar: Scalar, lanes: number = 1): Numeric {
  return { kind: "numeric", scalar, lanes };
}

/** Such as `uint`, `float3` and, for an array, `uint_x6`. */
export function typeName(type: Type): string {
  if (type.kind === "struct") return type.name;
  if (type.kind === "array") return `${typeName(type.element)}_x${type.length}`;
  return type.scalar + (type.lanes === 1 ? "" : type.lanes);
}

/** A parameter, a local, or a member of a struct. */
export interface Binding {
  readonly name: string;
  readonly type: Type;
  /** HLSL must not rearrange the arithmetic that leads to it. */
  readonly precise?: boolean;
}

/** What an expression is, apart from its operands. */
type Form =
  | {
      readonly form: "literal";
      /** One for each lane, or one for all. */
      readonly values: readonly number[];
      readonly notation: "decimal" | "hex" | "float";
    }
  | { readonly form: "unary" | "binary"; readonly operator: string }
  | { readonly form: "name" | "call" | "member"; readonly name: string }
  | { readonly form: "select" | "vector" | "index" };

export type Expression = Form & { readonly operands: readonly Expression[] };
export type Typed = Form & { readonly operands: readonly Typed[]; readonly type: Type };

export type Statement<E> =
  | { readonly form: "comment"; readonly text: string }
  | {
      readonly form: "local";
      readonly name: string;
      readonly keyword: "let" | "var" | "precise";
      readonly type?: Type;
      readonly value?: E;
    }
  | { readonly form: "assign"; readonly target: E; readonly operator: string; readonly value: E }
  | { readonly form: "return"; readonly value: E }
  // Only a dialect's `rewrite` makes these.
  | { readonly form: "call"; readonly value: E };

export interface Signature {
  readonly name: string;
  /** An `inline` function is one `return`, and is written out wherever it is called. */
  readonly keyword: "export" | "inline" | "private";
  readonly parameters: readonly Binding[];
  readonly result: Type;
}

export type Declaration<E> = { readonly comment: readonly string[] } & (
  | ({ readonly form: "function"; readonly body: readonly Statement<E>[] } & Signature)
  | { readonly form: "struct"; readonly name: string; readonly members: readonly Binding[] }
  | { readonly form: "table"; readonly name: string; readonly words: readonly number[] }
);

/** A mistake in a template, as opposed to one in what the user supplied. */
export class KernelError extends Error {
  override readonly name: string = "KernelError";
}
