import createWabt from "wabt";

export type Assembler = (name: string, text: string) => string;

let toolkit: ReturnType<typeof createWabt> | undefined;

/** A function from WebAssembly text to a validated binary in base64. */
export async function loadAssembler(): Promise<Assembler> {
  const wabt = await (toolkit ??= createWabt());
  return (name, text) => {
    const module = wabt.parseWat(name, text, { simd: true });
    try {
      module.validate();
      return Buffer.from(module.toBinary({}).buffer).toString("base64");
    } finally {
      module.destroy();
    }
  };
}
