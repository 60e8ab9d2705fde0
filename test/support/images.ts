import { unpack, type FormatInfo } from "texelsmith";
import { randomWords } from "../testers/random.js";

export const randomBytes = (seed: string, length: number) =>
  new Uint8Array(randomWords(seed, Math.ceil(length / 4)).buffer).slice(0, length);

export const randomTexels = ({ name, bytesPerBlock, texelsPerBlock }: FormatInfo, texels: number) =>
  randomBytes(name, (texels / texelsPerBlock) * bytesPerBlock);

export const randomValues = (format: FormatInfo, texels: number) =>
  unpack(format.name, randomTexels(format, texels));

export const bytesOf = (view: ArrayBufferView) =>
  Buffer.from(view.buffer, view.byteOffset, view.byteLength);

/** For comparing arrays by their bits, and quickly. */
export const hex = (view: ArrayBufferView) => bytesOf(view).toString("hex");
