// Calls of a record's functions in a shader.
import type { Pass, Program, ShaderLanguage } from "../backends/backend.js";
import { partsOf, SYNTAX, type Shape, type Syntax } from "../backends/syntax.js";
import { SIGN } from "../oracle/exact.js";
import type { FieldRule, RecordOracle } from "../oracle/record.js";
import type { ArrayCall } from "./array-call.js";
import { ARRAY_PASSES } from "./arrays.js";
import { inputOf } from "./compare.js";
import {
  columnOf,
  endsAt,
  rewritten,
  rowsAt,
  rowsFrom,
  sampleOf,
  type RecordCases,
} from "./record-cases.js";
import { CHUNK } from "./range-inputs.js";
import { isLiteralFloat, literalOf } from "./shader.js";

/** For each field's own functions, which share their conversions with the whole record's. */
const FIELD_CASES = 256;

export interface RecordFile {
  readonly file: URL;
  readonly type: string;
  readonly rangesType?: string;
  readonly pack: string;
  readonly unpack: string;
  readonly fields: readonly { readonly unpack: string; readonly repack: string }[];
  /** The element of a buffer, and its two functions. */
  readonly storage?: {
    readonly element: string;
    readonly bitsOf: string;
    readonly elementOf: string;
  };
}

/** One function, and the cases to put through it. */
export interface RecordTrial {
  readonly name: string;
  readonly cases: RecordCases;
  /** The fields whose values the cases have. */
  readonly fields: readonly FieldRule[];
  readonly input: Uint32Array;
  /** `inputAt` is where its input starts among the program's. */
  pass(inputAt: number): Pass;
}

/** A variable, and each scalar in it. */
interface Variable {
  readonly name: string;
  readonly isArray: boolean;
  readonly declaration: string;
  readonly parts: readonly (readonly [Shape["kind"], string])[];
}

function shapeOf({ kind, holders: { length } }: FieldRule): Shape {
  return { kind, length };
}

function plain(syntax: Syntax, shape: Shape, name: string): Variable {
  const isArray = shape.length > 4;
  const declaration = isArray
    ? syntax.declare(syntax.type(shape.kind, 1), name, shape.length)
    : syntax.declare(syntax.type(shape.kind, shape.length), name);
  return {
    name,
    isArray,
    declaration,
    parts: partsOf(syntax, shape, name).map((part) => [shape.kind, part]),
  };
}

function memberOf(syntax: Syntax, owner: string, name: string): string {
  return `${owner}.${syntax.member?.(name) ?? name}`;
}

function struct(syntax: Syntax, { fields }: RecordOracle, type: string, name: string): Variable {
  const parts = fields.flatMap(
    (field) => plain(syntax, shapeOf(field), memberOf(syntax, name, field.name)).parts,
  );
  return { name, isArray: false, declaration: syntax.declare(type, name), parts };
}

/** The last argument of a function that takes run-time ranges, if the record has any. */
function rangesOf(
  syntax: Syntax,
  { fields }: RecordOracle,
  { rangesType }: Pick<RecordFile, "rangesType">,
): Variable[] {
  if (!rangesType) return [];
  const parts = fields
    .filter(({ within }) => within)
    .flatMap((field) =>
      ["min", "max"].flatMap(
        (end) =>
          plain(
            syntax,
            shapeOf(field),
            memberOf(syntax, "ranges", `${field.name.replace(/^_|_$/g, "")}_${end}`),
          ).parts,
      ),
    );
  return [
    { name: "ranges", isArray: false, declaration: syntax.declare(rangesType, "ranges"), parts },
  ];
}

function callOf(
  syntax: Syntax,
  name: string,
  args: readonly Variable[],
  answer: Variable,
  input: Uint32Array,
  threads: number,
  literal = false,
): Pick<RecordTrial, "input" | "pass"> {
  const list = args.map((each) => each.name).join(", ");
  const load = (kind: Shape["kind"], index: number, inputAt: number): string =>
    literal
      ? literalOf(syntax, kind, input[index])
      : syntax.fromWord(kind, `source(${inputAt + index}u + i * ${input.length / threads}u)`);
  const pass = (inputAt: number): Pass => ({
    threads,
    statements: [
      ...[...args, answer].map(({ declaration }) => declaration),
      ...args
        .flatMap(({ parts }) => parts)
        .map(([kind, part], index) => `${part} = ${load(kind, index, inputAt)};`),
      syntax.fillsArrays && answer.isArray
        ? `${name}(${list}, ${answer.name});`
        : `${answer.name} = ${name}(${list});`,
    ],
    words: answer.parts.map(([kind, part]) => syntax.toWord(kind, part)),
  });
  return { input, pass };
}

function arrayTrial(language: ShaderLanguage, file: RecordFile, all: RecordCases): RecordTrial {
  // One call has one range.
  const cases = file.rangesType ? rowsAt(all, 0, CHUNK) : all;
  const [syntax, { oracle }] = [SYNTAX[language], cases];
  const name = cases.packing ? file.pack : file.unpack;
  const [ranges] = rangesOf(syntax, oracle, file);
  const ends = endsAt(cases, 0);
  const array: ArrayCall = {
    name,
    cases,
    type: file.type,
    items: 1,
    texels: 1,
    bytes: oracle.bytes,
    partsAt: (index) => struct(syntax, oracle, file.type, `values[${index}]`).parts,
    argument: ranges && {
      name: ranges.name,
      statements: [
        ranges.declaration,
        ...ranges.parts.map(
          ([kind, part], index) => `${part} = ${syntax.fromWord(kind, `${ends[index]}u`)};`,
        ),
      ],
    },
  };
  const pass = (inputAt: number): Pass => ARRAY_PASSES[language]!(array, inputAt);
  return { name: `${name}_array`, cases, fields: oracle.fields, input: inputOf(cases), pass };
}

/** A row from the middle that can be written as literals, and that no compiler may fold to another. */
function literalRow(cases: RecordCases): RecordCases[] {
  const { oracle, count, values, packing } = cases;
  const channels = oracle.fields.flatMap(({ kind, slots, holders }) =>
    holders.map((slot) => (kind === "float" ? slots[slot].channel : undefined)),
  );
  const survives = (row: number): boolean =>
    endsAt(cases, row).every(isLiteralFloat) &&
    channels.every((channel, column) => {
      const word = values[row * channels.length + column];
      return !channel || (packing || channel.bits === 32 ? isLiteralFloat(word) : word !== SIGN);
    });
  const row = Array.from({ length: count }, (_, index) => (index + (count >> 2)) % count).find(
    survives,
  );
  return row === undefined ? [] : [rowsFrom(cases, [row])];
}

function sideBySide(count: number, first: Uint32Array, second: Uint32Array): Uint32Array {
  if (second.length === 0) return first;
  const row = (words: Uint32Array, index: number, size = words.length / count): number[] => [
    ...words.subarray(index * size, (index + 1) * size),
  ];
  return Uint32Array.from(
    Array.from({ length: count }, (_, index) => [
      ...row(first, index),
      ...row(second, index),
    ]).flat(),
  );
}

/** The function for the whole record. With `literal`, its one case is written into the shader. */
export function wholeTrial(
  language: ShaderLanguage,
  file: Omit<RecordFile, "file">,
  cases: RecordCases,
  literal: boolean = false,
): RecordTrial {
  const [syntax, { oracle }] = [SYNTAX[language], cases];
  const bits = (name: string): Variable =>
    plain(syntax, { kind: "uint", length: oracle.words }, name);
  const record = (name: string): Variable => struct(syntax, oracle, file.type, name);
  const [name, given, answer] = cases.packing
    ? [file.pack, record, bits]
    : [file.unpack, bits, record];
  const call = callOf(
    syntax,
    name,
    [given("given"), ...rangesOf(syntax, oracle, file)],
    answer("answer"),
    sideBySide(cases.count, inputOf(cases), cases.ends),
    cases.count,
    literal,
  );
  return { name: literal ? `${name} on literals` : name, cases, fields: oracle.fields, ...call };
}

/** The words go into an element and come out of one unchanged. */
function storageTrials(syntax: Syntax, { storage }: RecordFile, cases: RecordCases): RecordTrial[] {
  if (!storage) return [];
  const { oracle, packed, count } = cases;
  const bits = (name: string): Variable =>
    plain(syntax, { kind: "uint", length: oracle.words }, name);
  const element = (name: string): Variable => ({
    name,
    isArray: false,
    declaration: syntax.declare(storage.element, name),
    parts: Array.from({ length: oracle.words }, (_, word) => ["uint", `${name}.words[${word}]`]),
  });
  const trial = (name: string, given: Variable, answer: Variable): RecordTrial => ({
    name,
    cases,
    fields: oracle.fields,
    ...callOf(syntax, name, [given], answer, packed, count),
  });
  return [
    trial(storage.elementOf, bits("given"), element("answer")),
    trial(storage.bitsOf, element("given"), bits("answer")),
  ];
}

export function recordTrials(
  language: ShaderLanguage,
  file: RecordFile,
  packing: RecordCases,
  unpacking: RecordCases,
): RecordTrial[] {
  const syntax = SYNTAX[language];
  const { oracle } = packing;
  const bits = (name: string): Variable =>
    plain(syntax, { kind: "uint", length: oracle.words }, name);
  const [given, stored] = [packing, unpacking].map((cases) => sampleOf(cases, FIELD_CASES));
  const single = oracle.fields.flatMap((field, index): RecordTrial[] => {
    const { unpack, repack } = file.fields[index];
    const value = (name: string): Variable => plain(syntax, shapeOf(field), name);
    const { before, after } = rewritten(given, index);
    const values = columnOf(given, index);
    const ranges = field.within ? rangesOf(syntax, oracle, file) : [];
    const withEnds = ({ count, ends }: RecordCases, input: Uint32Array): Uint32Array =>
      field.within ? sideBySide(count, input, ends) : input;
    return [
      {
        name: unpack,
        cases: { ...stored, values: columnOf(stored, index) },
        fields: [field],
        ...callOf(
          syntax,
          unpack,
          [bits("given"), ...ranges],
          value("answer"),
          withEnds(stored, stored.packed),
          stored.count,
        ),
      },
      {
        name: repack,
        cases: { ...given, values, packed: after },
        fields: [field],
        ...callOf(
          syntax,
          repack,
          [bits("before"), value("given"), ...ranges],
          bits("answer"),
          withEnds(given, sideBySide(given.count, before, values)),
          given.count,
        ),
      },
    ];
  });
  const both = [packing, unpacking];
  return [
    ...both.map((cases) => wholeTrial(language, file, cases)),
    ...single,
    ...storageTrials(syntax, file, given),
    ...both.flatMap(literalRow).map((cases) => wholeTrial(language, file, cases, true)),
    ...(syntax.isNative ? both.map((cases) => arrayTrial(language, file, cases)) : []),
  ];
}

/** One shader that runs all the trials, so that it is compiled once. */
export function recordProgram(library: string, trials: readonly RecordTrial[]): Program {
  const all = new Uint32Array(trials.reduce((total, { input }) => total + input.length, 0));
  let end = 0;
  const passes = trials.map(({ input, pass }) => {
    all.set(input, end);
    return pass((end += input.length) - input.length);
  });
  return { library, passes, input: all };
}
