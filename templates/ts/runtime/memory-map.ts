// The start of every WebAssembly memory, which the kernels are assembled against.

/** Room for the table of one channel. There are four for encoding, then four for decoding. */
export const TABLE_BYTES = 0x8000;

/** Arrays from outside the memory pass through in pieces that stay in the cache. */
export const CHUNK_BYTES = 0x8000;
export const VALUE_SCRATCH = 0x40000;
export const PACKED_SCRATCH = 0x48800;

/** Allocated arrays follow the first page after the scratch space. */
export const HEAP_START = 0x60000;
