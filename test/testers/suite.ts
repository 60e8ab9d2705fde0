// What the tests of a format and of a record have in common: one test for each backend.
import { readFileSync } from "node:fs";
import { afterAll, describe, expect, it, type TestContext } from "vitest";
import { once, type Program, type Runner, type ShaderLanguage } from "../backends/backend.js";
import { COMPILERS, RUNNERS } from "../backends/index.js";
import { nagaWebgl } from "../backends/naga.js";
import { LANGUAGES } from "../backends/syntax.js";
import { packageRemedy } from "../backends/versions.js";
import { need } from "./availability.js";
import type { Vectors } from "./cases.js";

const outdated = packageRemedy("vitest");
if (outdated) throw new Error(outdated);

/** The first test to need Wine may have to set it up. */
const TIMEOUT = 300_000;

export type Subject<File> = { readonly [Language in ShaderLanguage]?: File } & {
  readonly name: string;
  /** With "fast", shaders are held to a tolerance instead of the oracle's bits. */
  readonly precision?: "exact" | "fast";
};

export interface Suite<File, All> {
  cases(): All;
  listed(all: All): readonly Vectors[];
  /** By the name of each test. */
  readonly typescript: Readonly<Record<string, (all: All) => void>>;
  program(language: ShaderLanguage, file: File, library: string, all: All): Program;
  check(runner: Runner, file: File, library: string, all: All): Promise<void>;
}

export function declareSuite<File extends { readonly file: URL }, All>(
  subject: Subject<File>,
  suite: Suite<File, All>,
  runners: readonly Runner[] = RUNNERS,
): void {
  let all = once(suite.cases);
  const compares = (backend: string, check: (context: TestContext) => void | Promise<void>): void =>
    it(backend, { timeout: TIMEOUT }, async (context) => {
      await check(context);
      context.task.meta.compared = {
        backend,
        formats: 1,
        cases: suite.listed(all()).reduce((total, { count }) => total + count, 0),
      };
    });

  describe(subject.name, () => {
    // The cases are large, and a worker goes on to other formats.
    afterAll(() => void (all = once(suite.cases)));

    for (const [name, check] of Object.entries(suite.typescript))
      compares(name, () => check(all()));

    for (const language of LANGUAGES) {
      const shader = subject[language];
      if (!shader) continue;
      const library = (): string => readFileSync(shader.file, "utf8");
      for (const runner of runners.filter((each) => each.language === language)) {
        // A project that has no GLSL has no use for WebGL 2, nor for the browser that it takes.
        if (runner === nagaWebgl && !subject.glsl) continue;
        // FXC remarks on the float32 recipe's `+ 0.5` whenever it folds it with a tiny literal.
        const quiet =
          subject.precision === "fast" && runner.name.includes("FXC")
            ? "#pragma warning(disable: 4122)\n"
            : "";
        compares(runner.name, async (context) => {
          await need(runner, context);
          await suite.check(runner, shader, quiet + library(), all());
        });
      }
      for (const compiler of COMPILERS.filter((each) => each.language === language)) {
        it(compiler.name, { timeout: TIMEOUT }, async (context) => {
          await need(compiler, context);
          expect(
            await compiler.diagnose(suite.program(language, shader, library(), all())),
          ).toEqual([]);
        });
      }
    }
  });
}
