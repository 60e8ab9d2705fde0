// The swap-chain curves as SIMD steps, with tables that are read off the plain functions.
import { floatBits, floatFromBits } from "../core/bits.js";
import type { Step } from "../core/kernel.js";
import { CURVE_TABLE } from "../core/memory-map.js";
import { ROUTES } from "./routes-binary.js";
import type { Curve } from "./swap-chain.js";
import type { Offer } from "./table-route.js";

/** The encoder's table has an entry for each run of 2^14 floats from 2^-15 to 2, as routes.wat reads it. */
const [LOWEST, BUCKETS, BUCKET_BITS] = [0x38000000, 0x2000, 14];

/** With more codes than this, a bucket could hold two boundaries. */
const MOST_ENCODED = 1023;
const MOST_DECODED = BUCKETS - 1;

/** For each bucket: its first code, over what a float's low bits lack to reach the next. */
function buckets({ apply, scale }: Curve): Uint32Array {
  const size = 2 ** BUCKET_BITS;
  const codeOf = (bits: number): number => Math.round(apply(floatFromBits(bits)) * scale);
  return Uint32Array.from({ length: BUCKETS }, (_, bucket) => {
    const start = LOWEST + bucket * size;
    const code = codeOf(start);
    let last = size - 1;
    if (codeOf(start + last) > code) {
      last = 0;
      for (let step = size / 2; step >= 1; step /= 2)
        if (codeOf(start + last + step) === code) last += step;
    }
    return code * size + size - 1 - last;
  });
}

/** `curves` has an entry for each of a texel's values. */
export function curveOffer(curves: readonly (Curve | undefined)[]): Offer | undefined {
  const curve = curves.find(Boolean)!;
  const { encodes, scale, key } = curve;
  const lanes = [0, 1, 2, 3].map((lane) => (curves[lane % curves.length] ? 0xffffffff : 0));
  // A vector's lanes must keep their roles, though three values do not fill it.
  const isUniform = curves.every((each) => (each ? each.key === key : curves.length !== 3));
  if (!isUniform || curve.truncates || scale > (encodes ? MOST_ENCODED : MOST_DECODED))
    return undefined;
  const build = (): Step[] => {
    // XR_BIAS has 640 codes from 0 up, of which 510 reach 1.
    const length = Math.max(scale + 1, 640);
    const table = encodes
      ? buckets(curve)
      : Uint32Array.from({ length }, (_, code) => floatBits(curve.apply(code / scale)));
    const bytes = curves.length * 4;
    const entry = encodes ? "encodeCurve" : "decodeCurve";
    return [
      {
        simd: ROUTES,
        entry,
        texels: 1,
        bytes,
        settings: [...lanes, bytes, floatBits(scale)],
        tables: [[CURVE_TABLE, table]],
      },
    ];
  };
  return { texels: encodes ? BUCKETS : scale, build };
}
