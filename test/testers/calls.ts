import type { Oracle } from "../oracle/format.js";
import { laneWords, vector, type Syntax } from "../backends/syntax.js";

/** Shader statements that call a kernel, and the words of its result. */
export interface Call {
  readonly statements: string[];
  readonly words: string[];
}

/** A function's name, or what makes a call of it from the usual arguments. */
export type Callee = string | ((list: string) => string);

function called(callee: Callee, list: string): string {
  return typeof callee === "string" ? `${callee}(${list})` : callee(list);
}

/** `values` has an expression for each of a block's values. `tag` sets its locals apart. */
export function packCall(
  syntax: Syntax,
  oracle: Oracle,
  name: Callee,
  values: readonly string[],
  tag = "",
): Call {
  const { kind, components, texels, words } = oracle;
  const each = Array.from({ length: texels }, (_, texel) =>
    vector(syntax, kind, values.slice(texel * components, (texel + 1) * components)),
  );
  return {
    statements: [
      ...(texels > 1 ? [syntax.array(syntax.type(kind, components), `${tag}block`, each)] : []),
      syntax.local(
        syntax.type("uint", words),
        `${tag}answer`,
        called(name, texels > 1 ? `${tag}block` : each[0]),
      ),
    ],
    words: laneWords(syntax, "uint", `${tag}answer`, words),
  };
}

/** `x` is the x coordinate of the block's first texel. */
export function unpackCall(
  syntax: Syntax,
  oracle: Oracle,
  name: Callee,
  words: readonly string[],
  x = "0u",
  tag = "",
): Call {
  const { kind, components, texels } = oracle;
  const names = Array.from({ length: texels }, (_, texel) => `${tag}answer${texel}`);
  const args = (texel: number): string =>
    vector(syntax, "uint", words) + (texels > 1 ? `, ${x} + ${texel}u` : "");
  return {
    statements: names.map((answer, texel) =>
      syntax.local(syntax.type(kind, components), answer, called(name, args(texel))),
    ),
    words: names.flatMap((answer) => laneWords(syntax, kind, answer, components)),
  };
}
