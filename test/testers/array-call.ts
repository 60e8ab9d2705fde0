// What a pass needs to put all the cases through an array function.
import type { Syntax } from "../backends/syntax.js";
import type { FieldKind } from "../oracle/record.js";
import type { Vectors } from "./cases.js";

/** The first call ends inside a vector and a run of 64, and so the second starts off any alignment. */
export const FIRST_BLOCKS = 67;

export interface ArrayCall {
  readonly name: string;
  readonly cases: Vectors;
  /** The element type of the array of values, and how many of those and how many texels a block has. */
  readonly type: string;
  readonly items: number;
  readonly texels: number;
  readonly bytes: number;
  /** Each scalar of the block of `values` at this index. */
  partsAt(index: string): readonly (readonly [kind: FieldKind, part: string])[];
  /** A last argument, and what declares it. */
  readonly argument?: { readonly name: string; readonly statements: readonly string[] };
}

/** Statements that fill the block at `index` from the input of block `n`. */
export function filling(
  syntax: Syntax,
  { partsAt }: ArrayCall,
  index: string,
  inputAt: number,
): string {
  return partsAt(index)
    .map(
      ([kind, part], place, { length }) =>
        `${part} = ${syntax.fromWord(kind, `source(${inputAt + place}u + n * ${length}u)`)};`,
    )
    .join(" ");
}

export function wordsAt(syntax: Syntax, { partsAt }: ArrayCall, index: string): string[] {
  return partsAt(index).map(([kind, part]) => syntax.toWord(kind, part));
}
