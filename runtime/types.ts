export type Rounding = "nearest-away" | "nearest-even" | "toward-zero";

/** Unpacked values: interleaved, one for each channel of the format, in r, g, b, a order. */
export type ValueArray = Float32Array | Uint32Array | Int32Array;

/** The array as WebGPU's and the DOM's types want it, in a form that any TypeScript version takes. */
export type Unshared<Array extends ValueArray | Uint8Array> = ReturnType<Array["slice"]>;

/** Packed texels: any view of their bytes, a whole buffer, or a plain array of byte values. */
export type PackedInput = ArrayBufferView | ArrayBufferLike | readonly number[];

/** Where the texels lie among the packed bytes. By default, end to end from the first byte. */
export interface ByteLayout {
  /** From the start of one row to the start of the next. Needs `width`. */
  bytesPerRow?: number;
  /** Bytes before the first texel. */
  byteOffset?: number;
  /** From the start of one texel or vertex to the start of the next. */
  byteStride?: number;
}

export interface ImageLayout extends ByteLayout {
  /** Texels in a row. */
  width?: number;
}

export interface PackOptions extends ImageLayout {
  /** Receives the texels. Bytes between and after them stay as they are. */
  into?: ArrayBufferView;
  /** One of the format's `roundings`, instead of its default. */
  rounding?: Rounding;
  /** Values for each texel in the input, 1 to 4, taken as r, g, b, a. */
  components?: number;
}

export interface UnpackOptions<Values extends ValueArray = ValueArray> extends ImageLayout {
  /** Receives the values. */
  into?: Values;
  /** Values for each texel in the output, 1 to 4. A missing channel reads 0, a missing alpha 1. */
  components?: number;
}

/** The layout options describe the input, and `width` the output too. */
export interface ConvertOptions extends Omit<PackOptions, "components"> {
  /** The layout of the output. */
  output?: ByteLayout;
  /** Treats UNORM and XR_BIAS colours as sRGB-encoded and float ones as linear, as a display does. */
  swapChain?: boolean;
}

export interface ChannelInfo {
  /** Absent for unused bits and for a shared exponent. */
  readonly name?: string;
  readonly type: string;
  readonly bits: number;
  /** Of its lowest bit, from the lowest bit of the block. */
  readonly offset: number;
  /** The texel of the block that owns it; absent when all share it. */
  readonly texel?: number;
  /** Absent for types that do not round. */
  readonly rounding?: Rounding;
}

export interface FormatNames {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly dxgi?: number;
  readonly webgpuTexture?: string;
  readonly webgpuVertex?: string;
  readonly vulkan?: string;
  /** The TYPELESS format whose members can all view one resource. */
  readonly family?: string;
}

export interface FormatInfo extends FormatNames {
  readonly supported: true;
  /** Whether it unpacks to a Float32Array, a Uint32Array or an Int32Array. */
  readonly kind: "float" | "uint" | "sint";
  readonly bitsPerTexel: number;
  /** A block is one texel, or the several that share their bytes. */
  readonly bytesPerBlock: number;
  readonly texelsPerBlock: number;
  /** The names of a texel's values, in order. */
  readonly components: readonly string[];
  /** In storage order, lowest bits first. */
  readonly channels: readonly ChannelInfo[];
  /** What the `rounding` option accepts. */
  readonly roundings: readonly Rounding[];
  readonly srgbTwin?: string;
  readonly linearTwin?: string;
  /** Whether Direct3D 11 can view its family as one unsigned 32-bit integer. */
  readonly r32UintView: boolean;
}

/** A format that is known by name but cannot be packed or unpacked. */
export interface UnsupportedInfo extends FormatNames {
  readonly supported: false;
  readonly reason: string;
  /** For each texel; for each block where it is block-compressed. */
  readonly bits?: number;
  /** For a TYPELESS format, the typed ones to choose from. */
  readonly members: readonly string[];
}

/** Two arrays for the same texels, which `pack` and `unpack` convert between without copying. */
export interface Allocation<Values extends ValueArray = ValueArray> {
  readonly values: Unshared<Values>;
  readonly bytes: Unshared<Uint8Array>;
}
