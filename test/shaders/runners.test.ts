import { describe, expect, it, vi } from "vitest";
import { UNWRITTEN } from "../backends/backend.js";
import { COMPILERS, RUNNERS } from "../backends/index.js";
import { Oracle } from "../oracle/format.js";
import { need } from "../testers/availability.js";
import { casesFromValues, unpackCases } from "../testers/cases.js";
import { expectBits } from "../testers/compare.js";
import { SYNTAX } from "../testers/syntax.js";
import { decodeProblems, encodeProblems, expectRoundTrip } from "../testers/tolerance.js";

const job = (language, statement: string) => ({
  source: SYNTAX[language].program("", 1, [statement]),
  input: Uint32Array.of(5),
  outputWords: 2,
  groups: 1,
});

describe("a backend cannot pass by accident", () => {
  it.for(RUNNERS)("$name throws for a shader that does not compile", async (runner, context) => {
    await need(runner, context);
    await expect(
      runner.run(job(runner.language, "result[i] = no_such_function(source[i]);")),
    ).rejects.toThrow("no_such_function");
  });

  it.for(RUNNERS)("$name shows which words were never written", async (runner, context) => {
    await need(runner, context);
    expect([...(await runner.run(job(runner.language, "result[i] = source[i] + 1u;")))]).toEqual([
      6,
      UNWRITTEN,
    ]);
  });

  it.for(Object.entries(COMPILERS))(
    "the other %s compiler reports errors",
    async ([language, compiler], context) => {
      await need(compiler, context);
      expect(
        (
          await compiler.diagnose(job(language, "result[i] = no_such_function(source[i]);").source)
        ).join(),
      ).toContain("no_such_function");
    },
  );

  it("an empty readback fails", () => {
    const cases = unpackCases({ channels: [{ name: "r", bits: 8, type: "uint" }] });
    expect(() => expectBits("test", cases, new Uint32Array(0))).toThrow("words returned");
  });

  it("the tolerance admits a near miss, but not a far one, a step back or an inexact 1", () => {
    const layout = { channels: [{ name: "r", bits: 8, type: "unorm" }] };
    const rows = [10.45, 10.47, 20.3].map((scaled) => [
      ...new Uint32Array(Float32Array.of(scaled / 255).buffer),
    ]);
    const cases = casesFromValues(new Oracle(layout), rows);
    const count = (...codes) => encodeProblems(cases, Uint32Array.from(codes)).length;
    expect([count(10, 11, 20), count(10, 10, 21), count(11, 10, 20)]).toEqual([0, 1, 1]);
    const decoding = unpackCases(layout);
    expect(decodeProblems(decoding, decoding.values.with(7, decoding.values[7] + 3))).toHaveLength(
      0,
    );
    expect(decodeProblems(decoding, decoding.values.with(7, decoding.values[7] + 4))).toHaveLength(
      1,
    );
    expect(decodeProblems(decoding, decoding.values.with(255, 0x3f7fffff))).toHaveLength(1);
    expect(() => expectRoundTrip("test", decoding, decoding.packed.with(7, 8))).toThrow(
      "round trip",
    );
  });

  it("a missing backend fails in CI, and elsewhere is skipped with its remedy", async () => {
    const backend = { name: "Absent", missing: async () => "install it" };
    const context = { task: { meta: {} }, skip: vi.fn() };
    try {
      vi.stubEnv("CI", "true");
      await expect(need(backend, context as never)).rejects.toThrow(
        "Absent is missing: install it",
      );
      vi.stubEnv("CI", "");
      await need(backend, context as never);
    } finally {
      vi.unstubAllEnvs();
    }
    expect(context.skip).toHaveBeenCalledExactlyOnceWith("Absent is missing: install it");
  });
});
