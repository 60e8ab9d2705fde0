// The start of every WebAssembly memory, which the kernels are assembled against.

/** Room for the table of one channel. There are four for encoding, then four for decoding. */
export const TABLE_BYTES = 0x8000;

/**
 * Arrays from outside the memory pass through in pieces. These stay in the second-level cache, and
 * are long enough that the pause between two, which stalls the stream from memory, costs little.
 */
export const CHUNK_BYTES = 0x20000;
export const VALUE_SCRATCH = 0x40000;
export const PACKED_SCRATCH = 0x60800;

/** Allocated arrays follow the scratch space. */
export const HEAP_START = 0x81000;

/** Texels in one piece of values that wait between two steps: a multiple of every block size. */
export const STAGE_TEXELS = 6720;
export const STAGE_BYTES = STAGE_TEXELS * 16;
