import createWabt from "wabt";
import { compress } from "./compress.js";

export type Assembler = (name: string, text: string) => string;

let toolkit: ReturnType<typeof createWabt> | undefined;

function isBalanced(text: string): boolean {
  return text.split("(").length === text.split(")").length;
}

/** Folds `x = a; x = f(x)` into `x = f(a)`: listings take one step a line, but binaries should be small. */
function foldSteps(text: string): string {
  const lines: string[] = [];
  for (const line of text.split("\n").filter((each) => !each.trim().startsWith(";;"))) {
    const [, head, local, value = ""] =
      /^( *\(local\.set (\S+) )(.*)\)$/.exec(lines.at(-1) ?? "") ?? [];
    const parts = line.split(`(local.get ${local})`);
    if (head && line.startsWith(head) && parts.length === 2 && [value, line].every(isBalanced)) {
      lines[lines.length - 1] = parts.join(value);
    } else {
      lines.push(line);
    }
  }
  return lines.join("\n");
}

/** A function from WebAssembly text to a validated binary, in the form that a module embeds. */
export async function loadAssembler(): Promise<Assembler> {
  const wabt = await (toolkit ??= createWabt());
  return (name, text) => {
    const module = wabt.parseWat(name, foldSteps(text), { simd: true });
    try {
      module.validate();
      return compress(module.toBinary({}).buffer);
    } finally {
      module.destroy();
    }
  };
}
