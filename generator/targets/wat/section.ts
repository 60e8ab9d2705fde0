import { renderTemplate } from "../../render/templates.js";
import type { Codec } from "../../types/numeric-type.js";
import { wat } from "./language.js";

/** The body of a kernel's loop. */
export interface Pass {
  readonly lines: string[];
  /** How many blocks it converts. */
  readonly blocks: number;
  /** How it lays them out in its vectors, for the listing's comment. */
  readonly method: string;
}

/** The lines of one section of a codec's partial, which turns `$x` into its result. */
export type Renderer = (codec: Codec, model: object, folder?: string) => string[];

export function sectionRenderer(addressOf: (codec: Codec) => number | undefined): Renderer {
  return (codec, model, folder = "types") => {
    const context = {
      ...codec.flags,
      ...codec.constants,
      ...codec.simd,
      address: addressOf(codec),
      ...model,
    };
    return renderTemplate(wat, `${folder}/${codec.partial}`, context).split("\n").filter(Boolean);
  };
}
