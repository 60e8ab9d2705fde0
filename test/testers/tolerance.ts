import { expect } from "vitest";
import type { Channel, Rule } from "../oracle/channel.js";
import { isNan, SIGN } from "../oracle/exact.js";
import { blockAt, type Cases } from "./cases.js";
import { hexWords } from "./compare.js";

const scratch = new DataView(new ArrayBuffer(4));

export function floatOf(word: number): number {
  scratch.setUint32(0, word);
  return scratch.getFloat32(0);
}

/** The channels for which Direct3D allows more than one answer. All others must be exact. */
function scaleOf({ type, bits }: Channel): number | undefined {
  return type === "snorm"
    ? 2 ** (bits - 1) - 1
    : type === "unorm" || type === "srgb"
      ? 2 ** bits - 1
      : undefined;
}

/** A value in units of codes, before rounding. */
function scaled(channel: Channel, word: number): number {
  const x = isNan(word)
    ? 0
    : Math.min(Math.max(floatOf(word), channel.type === "snorm" ? -1 : 0), 1);
  const curved =
    channel.type !== "srgb" ? x : x <= 0.0031308 ? 12.92 * x : 1.055 * x ** (1 / 2.4) - 0.055;
  return curved * scaleOf(channel)!;
}

/** A code as an integer that grows with its value. */
function rank({ type, bits, signed = true }: Channel, code: number): number {
  const half = 2 ** (bits - 1);
  if (code < half || !(type === "snorm" || (type === "float" && signed))) return code;
  return type === "snorm" ? code - 2 * half : half - code;
}

/** Whether `code` may stand for `word`, whose exact code is `exact`. */
export type EncodeLeeway = (
  channel: Channel,
  rule: Rule,
  word: number,
  code: number,
  exact: number,
) => boolean;

/** A half may be any NaN for NaN, and either neighbour of a value among its denormals. */
export const halfLeeway: EncodeLeeway = (channel, rule, word, code, exact) =>
  channel.type === "float" &&
  channel.bits === 16 &&
  (isNan(word)
    ? isNan(rule.decode(code))
    : exact % 0x8000 < 0x400 && code === exact + 1 && rule.decode(exact) !== word);

/** One input of one channel, with the code that it gave and the exact one. */
interface Outcome {
  readonly word: number;
  readonly code: number;
  readonly exact: number;
}

/** Runs `check` on each channel's outcomes, and gathers what it finds. */
function eachChannel(
  { oracle, count, values, packed }: Cases,
  actual: Uint32Array,
  check: (channel: Channel, rule: Rule | undefined, outcomes: Outcome[]) => Outcome[],
): string[] {
  const [got, wanted] = [actual, packed].map((words) =>
    Array.from({ length: count }, (_, block) => oracle.split(blockAt(words, block, oracle.words))),
  );
  return oracle.channels.flatMap((channel, index) => {
    const column = oracle.holders.indexOf(index);
    const outcomes = got.map((codes, block) => ({
      word: column < 0 ? 0 : values[block * oracle.holders.length + column],
      code: codes[index],
      exact: wanted[block][index],
    }));
    return check(channel, oracle.rules[index], outcomes).map(
      ({ word, code, exact }) =>
        `channel ${index}: ${hexWords([word])} gave code ${code}, not ${exact}`,
    );
  });
}

/** Codes that are more than 0.6 from the scaled value, or for other types not exact. */
export function distanceProblems(
  cases: Cases,
  actual: Uint32Array,
  leeway: EncodeLeeway,
): string[] {
  return eachChannel(cases, actual, (channel, rule, outcomes) =>
    outcomes.filter(({ word, code, exact }) => {
      if (code === exact || !rule) return code !== exact;
      if (scaleOf(channel)) return Math.abs(rank(channel, code) - scaled(channel, word)) > 0.6;
      return !leeway(channel, rule, word, code, exact);
    }),
  );
}

/** Codes that fall as the input grows, and codes that their own value does not reach. */
function orderProblems(cases: Cases, actual: Uint32Array): string[] {
  return eachChannel(cases, actual, (channel, rule, outcomes) => {
    if (!rule || !(scaleOf(channel) || (channel.type === "float" && channel.bits < 32))) return [];
    const sorted = outcomes
      .filter(({ word }) => !isNan(word))
      .map((outcome) => ({
        ...outcome,
        value: floatOf(outcome.word),
        rank: rank(channel, outcome.code),
      }))
      .sort((a, b) => (a.value === b.value ? a.rank - b.rank : a.value - b.value));
    return sorted.filter(
      (each, at) =>
        (at > 0 && each.rank < sorted[at - 1].rank) ||
        (each.code !== each.exact && rule.decode(each.exact) === each.word),
    );
  });
}

/** Everything that Direct3D asks of an encoder. */
export function encodeProblems(
  cases: Cases,
  actual: Uint32Array,
  leeway: EncodeLeeway = halfLeeway,
): string[] {
  return [...distanceProblems(cases, actual, leeway), ...orderProblems(cases, actual)];
}

/** sRGB within half a code, other norms within `ulps` units in the last place; 0 and ±1 exact. */
export function decodeProblems({ oracle, values }: Cases, actual: Uint32Array, ulps = 3): string[] {
  const problems: string[] = [];
  values.forEach((exact, i) => {
    const word = actual[i];
    const channel = oracle.channels[oracle.holders[i % oracle.holders.length]];
    if (word === exact || (channel.type === "float" && isNan(word) && isNan(exact))) return;
    const close =
      scaleOf(channel) &&
      !isNan(word) &&
      ![0, 0x3f800000].includes(exact % SIGN) &&
      (channel.type === "srgb"
        ? Math.abs(scaled(channel, word) - scaled(channel, exact)) < 0.5
        : Math.abs(word - exact) <= ulps);
    if (!close)
      problems.push(`channel ${channel.name}: ${hexWords([word])}, not ${hexWords([exact])}`);
  });
  return problems;
}

export function expectNone(what: string, problems: readonly string[]): void {
  expect(problems.slice(0, 5), `${what}: ${problems.length} problems`).toEqual([]);
}

/** Fails unless the results are within Direct3D's tolerance of the oracle's. */
export function expectTolerance(what: string, cases: Cases, actual: Uint32Array): void {
  expect(actual.length, `${what}: words returned`).toBe(
    (cases.packing ? cases.packed : cases.values).length,
  );
  expectNone(what, cases.packing ? encodeProblems(cases, actual) : decodeProblems(cases, actual));
}

/** Fails unless packing what was unpacked gave each code back, as far as the exact kernels do. */
export function expectRoundTrip(what: string, unpacking: Cases, repacked: Uint32Array): void {
  const { oracle, count, values } = unpacking;
  const width = oracle.holders.length;
  const problems: string[] = [];
  for (let block = 0; block < count; block++) {
    const row = values.subarray(block * width, (block + 1) * width);
    const [wanted, got] = [oracle.pack(row), blockAt(repacked, block, oracle.words)].map((each) =>
      oracle.split(each),
    );
    const isNanCode = (codes: number[], index: number): boolean =>
      oracle.channels[index].type === "float" && isNan(oracle.rules[index]!.decode(codes[index]));
    if (
      wanted.some(
        (code, index) =>
          code !== got[index] && !(isNanCode(wanted, index) && isNanCode(got, index)),
      )
    ) {
      problems.push(`codes ${wanted} came back as ${got}`);
    }
  }
  expectNone(`${what}, round trip`, problems);
}
