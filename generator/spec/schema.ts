import { z } from "zod";
import { overflowKey } from "../types/float.js";
import { NUMERIC_TYPES } from "../types/index.js";
import { ROUNDINGS, type ChannelSpec, type NumericType } from "../types/numeric-type.js";
import { LIMITS } from "./limits.js";

/** Each channel name's place among the values, which are always ordered r, g, b, a. */
export const SLOTS: Readonly<Record<string, number>> = { r: 0, g: 1, b: 2, a: 3, y: 0, u: 1, v: 2 };

const text = (pattern: RegExp, remedy: string): z.ZodString =>
  z.string().max(LIMITS.nameLength).regex(pattern, remedy);

// Names become identifiers and file names, so they admit nothing that either could misread.
const formatName = text(
  /^[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*$/,
  "start with a letter, then use letters, digits and single underscores between them",
);
const alias = text(
  /^(?![0-9]+$)[A-Za-z0-9][A-Za-z0-9_-]*$/,
  "use letters, digits, hyphens and underscores, and not digits alone",
);
const rounding = z.enum(ROUNDINGS);
const width = (min: number, max: number): z.ZodInt =>
  z.int().min(min).max(max).describe("Width in bits.");

function channelSchema(type: NumericType): z.ZodObject {
  return z.strictObject({
    name: z.enum(Object.keys(SLOTS)).describe("y, u and v take the places of r, g and b."),
    bits: width(...type.bits),
    type: z.literal(type.name),
    texel: z
      .int()
      .min(0)
      .max(LIMITS.blockTexels - 1)
      .optional()
      .describe("In a block of several texels, the one it belongs to. Absent: shared by all."),
    ...(type.rounding && { rounding: rounding.optional().describe(`Default: ${type.rounding}.`) }),
    ...type.keys,
  });
}

const channel = z.discriminatedUnion("type", [
  z.strictObject({ bits: width(1, LIMITS.blockBits - 1), type: z.literal("unused") }),
  z.strictObject({ bits: width(2, 7), type: z.literal("exponent") }),
  ...[...NUMERIC_TYPES.values()].map(channelSchema),
]) as unknown as z.ZodType<ChannelSpec>;

const number = z.int().min(0).max(0xffffffff);
const otherNames = {
  aliases: z.array(alias).max(64).optional().describe("More names for it, in any letter case."),
  dxgi: number.optional().describe("Its DXGI_FORMAT number."),
  webgpuTexture: alias.optional().describe("Its GPUTextureFormat."),
  webgpuVertex: alias.optional().describe("Its GPUVertexFormat."),
  vulkan: alias.optional().describe("Its VkFormat."),
  vulkanNumbers: z
    .array(number)
    .max(64)
    .optional()
    .describe("Its VkFormat numbers, the usual one first."),
  gl: alias.optional().describe("Its sized internal format in OpenGL."),
  glNumber: number.optional().describe("The number of that internal format."),
};
const family = formatName.optional().describe("The entry of `families` that it belongs to.");
const prose = z.string().max(LIMITS.descriptionLength);

const format = z.strictObject({
  name: formatName.describe("The source of its function and file names."),
  description: prose.optional().describe("A comment for the generated files."),
  ...otherNames,
  family,
  r32UintView: z
    .boolean()
    .optional()
    .describe("It can be viewed as one 32-bit integer. Default: as its family."),
  texels: z
    .int()
    .min(1)
    .max(LIMITS.blockTexels)
    .optional()
    .describe("Texels in the block that the channels describe. Default: 1."),
  channels: z.array(channel).min(1).max(LIMITS.blockBits).describe("Lowest bits first."),
  variants: z
    .array(z.strictObject({ rounding, overflow: overflowKey }))
    .max(ROUNDINGS.length)
    .optional()
    .describe("More pack functions, each with one rounding rule on every channel."),
});

const typeless = z.strictObject({
  name: formatName,
  dxgi: otherNames.dxgi,
  bits: width(1, LIMITS.blockBits),
  r32UintView: z.boolean().optional().describe("Its members can be viewed as one 32-bit integer."),
});

const unsupported = z.strictObject({
  name: alias,
  ...otherNames,
  family,
  bits: width(0, 1024).optional(),
  reason: prose.describe("Why it has no kernels, for the error that its users get."),
});

export const specSchema = z
  .strictObject({
    $schema: z.string().optional(),
    version: z.literal(1).optional().describe("The version of the spec format. Default: 1."),
    formats: z.array(format).min(1).max(LIMITS.formats),
    families: z.array(typeless).max(LIMITS.formats).optional().describe("TYPELESS families."),
    unsupported: z
      .array(unsupported)
      .max(LIMITS.formats)
      .optional()
      .describe("Names to recognise and refuse."),
    d3dx: z
      .array(formatName)
      .max(LIMITS.formats)
      .optional()
      .describe("The formats of D3DX_DXGIFormatConvert.inl."),
  })
  .meta({ title: "Texelsmith spec" });

export type Spec = z.infer<typeof specSchema>;
export type FormatSpec = z.infer<typeof format>;
export type FamilySpec = z.infer<typeof typeless>;
export type UnsupportedSpec = z.infer<typeof unsupported>;
export type VariantSpec = NonNullable<FormatSpec["variants"]>[number];

export const entrySchemas = { formats: format, families: typeless, unsupported, channel } as const;

export function jsonSchema(): object {
  return z.toJSONSchema(specSchema, { target: "draft-7" });
}
