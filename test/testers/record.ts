import { SYNTAX } from "../backends/syntax.js";
import type { RecordEntry } from "../oracle/record.js";
import { expectBits } from "./compare.js";
import { valueRows } from "./field-inputs.js";
import { packRecordCases, unpackRecordCases, type RecordCases, type Rows } from "./record-cases.js";
import { recordProgram, recordTrials, type RecordFile } from "./record-shader.js";
import { expectRecordTolerance, suitsFloatFormula } from "./record-tolerance.js";
import { checkRecordArrays, checkSingleRecord, type RecordModule } from "./record-typescript.js";
import { declareSuite, type Subject, type Suite } from "./suite.js";

/** A record's spec entry, and the generated code to test against it. */
export interface RecordUnderTest extends Subject<RecordFile>, RecordEntry {
  readonly ts?: RecordModule;
}

interface AllCases {
  readonly packing: RecordCases;
  readonly unpacking: RecordCases;
  /** What shaders pack and unpack. */
  readonly shading: readonly [RecordCases, RecordCases];
}

export function recordSuite(record: RecordUnderTest): Suite<RecordFile, AllCases> {
  const { ts } = record;
  const fast = record.precision === "fast";
  return {
    cases() {
      const [packing, unpacking] = [packRecordCases(record), unpackRecordCases(record)];
      if (!fast) return { packing, unpacking, shading: [packing, unpacking] };
      const suitable: Rows = (field) =>
        valueRows(field).filter((row) => suitsFloatFormula(field, row));
      return {
        packing,
        unpacking,
        shading: [
          packRecordCases(record, suitable, true),
          unpacking.ends.length > 0 ? unpackRecordCases(record, undefined, true) : unpacking,
        ],
      };
    },
    listed: ({ packing, unpacking }) => [packing, unpacking],
    typescript: ts
      ? {
          "TypeScript, single texel": ({ packing, unpacking }) =>
            checkSingleRecord(ts, packing, unpacking),
          "TypeScript, plain loop": ({ packing, unpacking }) =>
            checkRecordArrays(ts, packing, unpacking, false),
          "TypeScript, SIMD": ({ packing, unpacking }) =>
            checkRecordArrays(ts, packing, unpacking, true),
        }
      : {},
    program: (language, file, library, { shading }) =>
      recordProgram(library, recordTrials(language, file, ...shading)),
    async check(runner, file, library, { shading }) {
      const trials = recordTrials(runner.language, file, ...shading);
      const outputs = await runner.run(recordProgram(library, trials));
      trials.forEach((trial, index) =>
        fast && !SYNTAX[runner.language].isNative
          ? expectRecordTolerance(trial, outputs[index])
          : expectBits(trial.name, trial.cases, outputs[index]),
      );
    },
  };
}

/** Declares the tests of one record: every backend against the exact oracle, and so each other. */
export function testRecord(record: RecordUnderTest): void {
  declareSuite(record, recordSuite(record));
}
