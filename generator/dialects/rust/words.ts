// What cannot be a name in Rust, in any edition.

/** Not even a raw identifier can be one of these. */
export const RESERVED = "crate self Self super";

/** The same, as a spec could spell a field that then has such a name. */
export const RESERVED_FIELDS = `${RESERVED} Crate CRATE SELF Super SUPER`;

export const KEYWORDS = `
  abstract as async await become box break const continue do dyn else enum extern false final fn for
  gen if impl in let loop macro match mod move mut override priv pub ref return static struct trait
  true try type typeof unsafe unsized use virtual where while yield`;
