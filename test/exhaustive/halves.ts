import { setFloat16 } from "@petamoriken/float16";
import { packR16FloatArray } from "../../generated/ts/r16_float.js";
import { BATCH, type Tally } from "./sweep.js";

/** Every float32 through our nearest-even half and through an implementation that is not ours. */
export function compareHalves(progress: (done: number) => void): Tally {
  const tally: Tally = { checked: 0, mismatches: 0 };
  const floats = new Float32Array(BATCH);
  const words = new Int32Array(floats.buffer);
  const ours = new Uint16Array(BATCH);
  const theirs = new DataView(new ArrayBuffer(2));
  for (let first = 0; first < 2 ** 32; first += BATCH) {
    for (let i = 0; i < BATCH; i++) words[i] = first + i;
    packR16FloatArray(floats, { rounding: "nearest-even", into: ours });
    for (let i = 0; i < BATCH; i++) {
      setFloat16(theirs, 0, floats[i]);
      const half = theirs.getUint16(0);
      // Which NaN to write is each implementation's own choice.
      if (ours[i] === ((half & 0x7fff) > 0x7c00 ? 0x7e00 : half)) continue;
      tally.mismatches++;
      tally.example ??= first + i;
    }
    tally.checked += BATCH;
    if (tally.checked % 2 ** 28 === 0) progress(tally.checked / 2 ** 32);
  }
  return tally;
}
