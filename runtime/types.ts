export type Rounding = "nearest-away" | "nearest-even" | "toward-zero";

/** Unpacked values: interleaved, one for each channel of the format, in r, g, b, a order. */
export type ValueArray = Float32Array | Uint32Array | Int32Array;

/** A view that packed texels can be given as. */
export type PackedView =
  Uint8Array | Uint8ClampedArray | Int8Array | Uint16Array | Int16Array | ValueArray;

/** The class of a view, such as `Uint16Array`. */
export interface ViewClass<View extends PackedView> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): PackedView;
  readonly prototype: View;
  readonly BYTES_PER_ELEMENT: number;
  readonly name: string;
}

/** The array as WebGPU's and the DOM's types want it, in a form that any TypeScript version takes. */
export type Unshared<Array extends PackedView> = ReturnType<Array["slice"]>;

/** Packed texels: any view of their bytes, a whole buffer, or a plain array of byte values. */
export type PackedInput = ArrayBufferView | ArrayBufferLike | readonly number[];

/** A format by its number in one API: a KTX 2 file's `vkFormat`, or a sized internal format. */
export type FormatSelector =
  { readonly vulkan: number } | { readonly gl: number } | { readonly dxgi: number };

/** Where the texels lie among the packed bytes. By default, end to end from the first byte. */
export interface ByteLayout {
  /** From the start of one row to the start of the next. Needs `width`. */
  bytesPerRow?: number | undefined;
  /** From the first row of one image to the first row of the next. */
  rowsPerImage?: number | undefined;
  /** Bytes before the first texel. */
  byteOffset?: number | undefined;
  /** From the start of one texel or vertex to the start of the next. */
  byteStride?: number | undefined;
  /** The packed rows of each image run bottom to top, as in OpenGL. */
  flipY?: boolean | undefined;
  /** If false, each channel is big-endian, or the whole texel where channels are not whole bytes. */
  littleEndian?: boolean | undefined;
}

/** Sizes that are left out follow from the length of the input. */
export interface ImageLayout extends ByteLayout {
  /** Texels in a row. */
  width?: number | undefined;
  /** Rows in an image. Bytes past the last are left alone. */
  height?: number | undefined;
  /** Images, of `height` rows each. */
  depth?: number | undefined;
  /** Texels or vertices, where there are no rows. */
  count?: number | undefined;
}

export interface PackOptions<View extends PackedView = Uint8Array> extends ImageLayout {
  /** Receives the texels. Bytes between and after them stay as they are. */
  into?: ArrayBufferView | undefined;
  /** The view to return, such as `Uint16Array` for halves in WebGL. Default: `Uint8Array`. */
  as?: ViewClass<View> | undefined;
  /** One of the format's `roundings`, instead of its default. */
  rounding?: Rounding | undefined;
  /** Values for each texel in the input, 1 to 4, taken as r, g, b, a. */
  components?: number | undefined;
}

export interface UnpackOptions<Values extends ValueArray = ValueArray> extends ImageLayout {
  /** Receives the values. */
  into?: Values | undefined;
  /** Values for each texel in the output, 1 to 4. A missing channel reads 0, a missing alpha 1. */
  components?: number | undefined;
  /** Picks r, g, b, a, 0 or 1 for each value of the output, as in "rrr1". */
  swizzle?: string | undefined;
}

/** The layout options describe the input, and the sizes among them the output too. */
export interface ConvertOptions<View extends PackedView = Uint8Array> extends Omit<
  PackOptions<View>,
  "components"
> {
  /** The layout of the output. */
  output?: ByteLayout | undefined;
  /** Picks the input's r, g, b, a, 0 or 1 for each of the output's r, g, b and a, as in "rrr1". */
  swizzle?: string | undefined;
  /** Treats UNORM and XR_BIAS colours as sRGB-encoded and float ones as linear, as a display does. */
  swapChain?: boolean | undefined;
}

/** Of a record's array functions. */
export interface RecordOptions<Name> extends Omit<ImageLayout, "littleEndian"> {
  /** Receives the records. Bytes between and after them stay as they are. */
  into?: ArrayBufferView | undefined;
  /** How many records. Default: all that the input holds. */
  count?: number | undefined;
  /** The fields to convert. Packing leaves all other bits as they are. */
  fields?: readonly Name[] | undefined;
}

export interface UnpackRecordOptions<Columns, Name extends keyof Columns> extends Omit<
  RecordOptions<Name>,
  "into"
> {
  /** Receives the columns. Without `fields`, it also says which to unpack. */
  into?: { readonly [Each in Name]?: ArrayBufferView } | undefined;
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
  /** It holds stencil, which `convert` takes to the stencil of another format. */
  readonly stencil?: boolean;
  /** As in the spec, where it has them. */
  readonly range?: readonly [lo: number, hi: number];
  readonly gamma?: number;
  readonly bias?: number;
  readonly fractionBits?: number;
  readonly exponentBits?: number;
  readonly signed?: boolean;
  readonly infinity?: boolean;
  readonly nan?: boolean;
  readonly denormals?: boolean;
}

export interface CodeLayout {
  /** Of its least significant bit, counted in bits. */
  readonly offset: number;
  readonly bits: number;
  /** Only where its bits do not follow one another: all of them, least significant first. */
  readonly runs?: readonly { readonly offset: number; readonly bits: number }[] | undefined;
}

/** What one field of a record is, and where it lies. The optional keys are as in the spec. */
export interface FieldLayout<Name = string> extends Omit<
  ChannelInfo,
  "name" | "bits" | "offset" | "texel" | "rounding" | "stencil" | "range"
> {
  readonly name: Name;
  /** As in the spec, or "format" for a field that embeds one. */
  readonly type: string;
  readonly format?: string | number;
  readonly range?:
    | "runtime"
    | readonly [lo: number, hi: number]
    | { readonly min: number | readonly number[]; readonly max: number | readonly number[] };
  readonly curve?: "log";
  readonly encoding?: string;
  readonly order?: "xyzw" | "wxyz";
  readonly signMagnitude?: boolean;
  /** What its value is made of, and how many of those. */
  readonly kind: "float" | "uint" | "sint" | "bool";
  readonly length: number;
  /** In the order of its components, and then an index or an exponent. */
  readonly codes: readonly CodeLayout[];
}

export interface RecordLayout<Name = string> {
  /** Of one record, which is the array functions' default stride. */
  readonly bytes: number;
  /** From one record to the next in a GPU's buffer: `bytes`, rounded up to a multiple of 4. */
  readonly stride: number;
  /** It changes whenever the meaning of the bits does, so keep it beside stored records. */
  readonly fingerprint: number;
  readonly fields: readonly FieldLayout<Name>[];
}

/** A GPUVertexBufferLayout. */
export interface VertexLayout {
  arrayStride: number;
  attributes: {
    format: "uint32" | "uint32x2" | "uint32x3" | "uint32x4";
    offset: number;
    shaderLocation: number;
  }[];
}

export interface FormatNames {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly dxgi?: number;
  readonly webgpuTexture?: string;
  readonly webgpuVertex?: string;
  readonly vulkan?: string;
  /** Its VkFormat number, and then those of any others with the same layout. */
  readonly vulkanNumbers?: readonly number[];
  /** Its sized internal format in OpenGL and WebGL. */
  readonly gl?: string;
  readonly glNumber?: number;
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
  /** Whether Direct3D 11 can view it as one unsigned 32-bit integer. */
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
