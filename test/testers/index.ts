export { testFormat, type FormatUnderTest } from "./format.js";
