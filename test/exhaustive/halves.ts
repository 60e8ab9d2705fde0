import { f16round } from "@petamoriken/float16";
import { packR16FloatArray, unpackR16FloatArray } from "../../generated/ts/r16_float.js";
import { BATCH, type Tally } from "./sweep.js";

/** Every float32 through our nearest-even half and through an implementation that is not ours. */
export function compareHalves(progress: (done: number) => void): Tally {
  const tally: Tally = { checked: 0, mismatches: 0 };
  const floats = new Float32Array(BATCH);
  const words = new Int32Array(floats.buffer);
  const ours = new Uint16Array(BATCH);
  // Its quickest function gives the half's value, which tells all halves apart but the NaNs.
  const valueOf = unpackR16FloatArray(new Uint16Array(0x10000).map((_, code) => code));
  for (let first = 0; first < 2 ** 32; first += BATCH) {
    for (let i = 0; i < BATCH; i++) words[i] = first + i;
    packR16FloatArray(floats, { rounding: "nearest-even", into: ours });
    for (let i = 0; i < BATCH; i++) {
      if (Object.is(valueOf[ours[i]], f16round(floats[i]))) continue;
      tally.mismatches++;
      tally.example ??= first + i;
    }
    tally.checked += BATCH;
    if (tally.checked % 2 ** 28 === 0) progress(tally.checked / 2 ** 32);
  }
  return tally;
}
