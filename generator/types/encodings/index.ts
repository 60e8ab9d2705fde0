import { z } from "zod";
import type { Encoding } from "./encoding.js";
import { octahedral } from "./octahedral.js";
import { smallestThree } from "./smallest-three.js";

export const ENCODINGS: ReadonlyMap<string, Encoding> = new Map(
  [octahedral, smallestThree].map((each) => [each.name, each]),
);

export const encodingKey = z
  .enum([...ENCODINGS.keys()])
  .optional()
  .describe(
    "Stores a direction (x, y, z) in two codes, or a unit quaternion (x, y, z, w) in three and an index.",
  );
