// The folder in which new files wait to be swapped in. One that outlasts its run marks a half-written output.
import { existsSync, mkdtempSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const NAME = /^\.texelsmith-(?:(\d+)-)?\w{6}$/;

/** No run takes this long to write, so an older stage's process number has been reused. */
const LONGEST_WRITE_MS = 60_000;

export function makeStage(out: string): string {
  return mkdtempSync(join(out, `.texelsmith-${process.pid}-`));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** The stages that killed runs left. A run for other targets may be at work, and keeps its own. */
export function abandonedStages(out: string): string[] {
  const entries = existsSync(out) ? readdirSync(out, { withFileTypes: true }) : [];
  return entries
    .filter((entry) => entry.isDirectory() && NAME.test(entry.name))
    .map(({ name }) => name)
    .filter((name) => {
      const [path, pid] = [join(out, name), Number(NAME.exec(name)![1])];
      const modified = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
      if (modified === undefined) return false;
      if (pid && pid !== process.pid && isRunning(pid) && Date.now() - modified < LONGEST_WRITE_MS)
        return false;
      return readdirSync(path).every((file) => /^(new|old)-\d+$/.test(file));
    });
}
