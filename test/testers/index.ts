export { testFormat, type FormatUnderTest } from "./format.js";
export { testRecord, type RecordUnderTest } from "./record.js";
