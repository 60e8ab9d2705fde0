import { getFormat, type FormatInfo } from "../../generated/ts/index.js";
import { InputError, messageOf } from "../errors.js";
import { bitSpan } from "../targets/describe.js";
import { hex } from "../numbers.js";
import { channelLabel, drawLayout } from "./diagram.js";
import { packSample, unpackSample, type Sample } from "./sample.js";
import { formatTable } from "./table.js";

export interface InspectOptions {
  readonly pack?: string;
  readonly unpack?: string;
  readonly json?: boolean;
}

function lookUp(name: string): FormatInfo {
  try {
    const format = getFormat(name);
    if (format.supported) return format;
    throw new Error(`${format.name} cannot be packed or unpacked: ${format.reason}`);
  } catch (error) {
    throw new InputError(messageOf(error));
  }
}

function describe(format: FormatInfo): string {
  const { bitsPerTexel, texelsPerBlock, bytesPerBlock } = format;
  const facts = {
    size:
      texelsPerBlock > 1
        ? `${bytesPerBlock * 8} bits for ${texelsPerBlock} texels`
        : `${bitsPerTexel} bits`,
    values: `${format.components.join(", ")} (${format.kind})`,
    DXGI: format.dxgi,
    "WebGPU texture": format.webgpuTexture,
    "WebGPU vertex": format.webgpuVertex,
    Vulkan:
      format.vulkan &&
      `${format.vulkan}${format.vulkanNumbers ? ` (${format.vulkanNumbers.join(", ")})` : ""}`,
    OpenGL:
      format.gl &&
      `${format.gl}${format.glNumber === undefined ? "" : ` (${hex(format.glNumber)})`}`,
    aliases: format.aliases.join(", ") || undefined,
    family: format.family,
    views: format.r32UintView ? "can be viewed as one 32-bit integer" : undefined,
    "sRGB twin": format.srgbTwin,
    "linear twin": format.linearTwin,
  };
  const known = Object.entries(facts).flatMap(([label, fact]) =>
    fact === undefined ? [] : [[`  ${label}`, `${fact}`]],
  );
  const channels = format.channels.map((channel) => [
    channelLabel(channel),
    bitSpan(channel),
    channel.type,
    channel.rounding ?? "",
  ]);
  return [
    `${format.name}\n${formatTable(known)}`,
    drawLayout(format),
    formatTable([["channel", "bits", "type", "rounding"], ...channels]),
  ].join("\n\n");
}

function show(verb: string, { bits, channels }: Sample, packed: boolean): string {
  const number = (value?: number): string => (Object.is(value, -0) ? "-0" : `${value ?? ""}`);
  const rows = channels.map(({ channel, input, code, value, error }) => [
    channel,
    number(input),
    `${code} (${hex(code)})`,
    number(value),
    number(error && Number(error.toPrecision(4))),
  ]);
  const table = [["channel", "input", "code", "decoded", "error"], ...rows];
  return `${verb} ${bits}\n${formatTable(packed ? table : table.map(([channel, , code, value]) => [channel, code, value]))}`;
}

export function runInspect(name: string, options: InspectOptions): void {
  const format = lookUp(name);
  const pack = options.pack === undefined ? undefined : packSample(format, options.pack);
  const unpack = options.unpack === undefined ? undefined : unpackSample(format, options.unpack);
  if (options.json) {
    // JSON has no NaN or infinity, and null would lose which it was.
    const spell = (_: string, value: unknown): unknown =>
      typeof value === "number" && !Number.isFinite(value) ? `${value}` : value;
    return console.log(JSON.stringify({ ...format, pack, unpack }, spell, 2));
  }
  console.log(
    [
      describe(format),
      pack && show("Packs to", pack, true),
      unpack && show("Unpacking", unpack, false),
    ]
      .filter(Boolean)
      .join("\n\n"),
  );
}
