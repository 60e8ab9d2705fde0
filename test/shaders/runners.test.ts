import { describe, expect, it, vi } from "vitest";
import { UNWRITTEN } from "../backends/backend.js";
import { COMPILERS, RUNNERS } from "../backends/index.js";
import { need } from "../testers/availability.js";
import { unpackCases } from "../testers/cases.js";
import { expectBits } from "../testers/compare.js";
import { SYNTAX } from "../testers/syntax.js";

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
