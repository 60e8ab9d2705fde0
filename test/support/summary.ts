import type { Reporter, TestModule } from "vitest/node";

/** Ends a run with what was compared on each backend, and with what this machine lacks. */
export class Summary implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]) {
    const totals = new Map<string, { formats: number; cases: number }>();
    const missing = new Set<string>();
    for (const module of modules) {
      for (const test of module.children.allTests()) {
        const meta = test.meta();
        if (meta.missing) missing.add(meta.missing);
        if (!meta.compared || !/(^|\/)generated\//.test(module.relativeModuleId)) continue;
        const { formats, cases } = totals.get(meta.compared.backend) ?? { formats: 0, cases: 0 };
        totals.set(meta.compared.backend, {
          formats: formats + 1,
          cases: cases + meta.compared.cases,
        });
      }
    }
    for (const [backend, { formats, cases }] of totals) {
      console.log(
        `${backend}: ${formats} formats, ${cases.toLocaleString("en")} cases equal to the oracle`,
      );
    }
    for (const message of missing) console.log(`NOT RUN: ${message}`);
    if (missing.size > 0) console.log("On Debian, `npm run test:all` installs what is missing.");
  }
}
