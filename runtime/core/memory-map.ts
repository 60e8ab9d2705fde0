// The start of every WebAssembly memory, which the kernels are assembled against.

/** Room for the table of one channel. There are four for encoding, and four for decoding. */
export const TABLE_BYTES = 0x8000;
export const ENCODE_TABLES = 0;
export const DECODE_TABLES = 0x20000;

/** Room for the settings of one step, and where those of a pipeline's first step lie. */
export const SETTINGS_BYTES = 0x80;
export const SETTINGS = 0x40000;

/**
 * Arrays from outside the memory pass through in pieces. These stay in the second-level cache, and
 * are long enough that the pause between two, which stalls the stream from memory, costs little.
 * The three spaces are staggered, so that a load and a store seldom share their low address bits.
 */
export const CHUNK_BYTES = 0x20000;
export const INPUT_SCRATCH = 0x41000;
export const MIDDLE_SCRATCH = 0x61400;
export const OUTPUT_SCRATCH = 0x81800;

/** The terms of a record's run-time range follow its planes, which take half of a space. */
export const RANGE_TERMS = 0x71600;
export const RANGE_TERMS_BYTES = 0x10000;

/** A conversion from code to code runs no kernel, so its two tables take the room of theirs. */
export const LOOKUP_TABLES: readonly number[] = [ENCODE_TABLES, DECODE_TABLES];

/** Room for the table of a swap-chain curve. routes.wat has this address and those too. */
export const CURVE_TABLE = 0xa2000;

/** Allocated arrays follow. */
export const HEAP_START = 0xaa000;

/** How far past the end of an array a step may read. */
export const SLACK_BYTES = 0x10000;
