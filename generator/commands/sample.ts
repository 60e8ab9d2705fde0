import { pack, unpack, type FormatInfo } from "../../generated/ts/index.js";
import { InputError } from "../errors.js";
import { hex } from "../numbers.js";
import { channelLabel } from "./diagram.js";

export interface ChannelSample {
  readonly channel: string;
  readonly input?: number;
  readonly code: number;
  /** Absent for unused bits and a shared exponent. */
  readonly value?: number;
  /** The decoded value less the input. */
  readonly error?: number;
}

/** One block, taken apart. */
export interface Sample {
  /** As one hexadecimal integer. */
  readonly bits: string;
  readonly channels: ChannelSample[];
}

function sampleOf(format: FormatInfo, bytes: Uint8Array, inputs?: readonly number[]): Sample {
  const block = bytes.reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n);
  const values = unpack(format.name, bytes);
  const channels = format.channels.map((channel): ChannelSample => {
    const code = Number(BigInt.asUintN(channel.bits, block >> BigInt(channel.offset)));
    if (channel.name === undefined) return { channel: channelLabel(channel), code };
    const index =
      (channel.texel ?? 0) * format.components.length + format.components.indexOf(channel.name);
    const [input, value] = [inputs?.[index], values[index]];
    const error = input === undefined ? undefined : Object.is(value, input) ? 0 : value - input;
    return { channel: channelLabel(channel), input, code, value, error };
  });
  return { bits: hex(block, bytes.length * 2), channels };
}

function parseValue(text: string): number {
  const value = Number(text.toLowerCase().replace(/^([+-]?)inf(inity)?$/, "$1Infinity"));
  if (text === "" || (Number.isNaN(value) && text.toLowerCase() !== "nan")) {
    throw new InputError(
      `--pack takes numbers, Infinity or NaN, separated by commas; got ${JSON.stringify(text)}`,
    );
  }
  return value;
}

export function packSample(format: FormatInfo, text: string): Sample {
  const inputs = text.split(",").map((item) => parseValue(item.trim()));
  const { name, components, texelsPerBlock } = format;
  const count = components.length * texelsPerBlock;
  if (inputs.length !== count) {
    const each = texelsPerBlock > 1 ? ` for each of ${texelsPerBlock} texels` : "";
    throw new InputError(
      `${name}: --pack takes ${count} values (${components.join(", ")}${each}), got ${inputs.length}`,
    );
  }
  return sampleOf(format, pack(name, inputs), inputs);
}

export function unpackSample(format: FormatInfo, text: string): Sample {
  const bits = format.bytesPerBlock * 8;
  if (!/^(0x[\da-f]+|0b[01]+|\d+)$/i.test(text) || BigInt(text) >> BigInt(bits) > 0n) {
    throw new InputError(
      `${format.name}: --unpack takes an unsigned integer of at most ${bits} bits, got ${JSON.stringify(text)}`,
    );
  }
  const bytes = Uint8Array.from({ length: format.bytesPerBlock }, (_, index) =>
    Number((BigInt(text) >> BigInt(index * 8)) & 0xffn),
  );
  return sampleOf(format, bytes);
}
