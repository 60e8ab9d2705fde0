import createWabt from "wabt";

/** From WebAssembly text to its validated binary, as base64. */
export type Assembler = (name: string, text: string) => string;

let toolkit: ReturnType<typeof createWabt> | undefined;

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
