/** Past these a spec is refused at once, before it can cost much time or memory. */
export const LIMITS = {
  fileBytes: 4 * 1024 * 1024,
  formats: 2000,
  aliasExpansions: 10_000,
  mistakes: 5000,
  nesting: 32,
  nameLength: 64,
  descriptionLength: 500,
  blockBits: 128,
  /** In one field, since the SIMD kernels have room for so many tables. */
  curves: 4,
  recordBits: 2048,
  blockTexels: 8,
} as const;
