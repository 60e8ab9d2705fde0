import { describeFormat, describePacker } from "../../model/describe.js";
import type { Format } from "../../model/format.js";
import { isVerbatim } from "../../model/placement.js";
import { range } from "../../numbers.js";
import type { PlannedFile } from "../plan.js";
import { SLOTS } from "../../spec/schema.js";
import { renderTemplate } from "../../render/templates.js";
import type { Assembler } from "../wat/assemble.js";
import { wat } from "../wat/language.js";
import { simdModule } from "../wat/module.js";
import { Converters } from "./converters.js";
import { typescript } from "./language.js";
import { moduleNames } from "./names.js";
import { packLoop, packSingle, unpackLoop, unpackSingle, valueName } from "./statements.js";

const ARRAYS = { float: "Float32Array", uint: "Uint32Array", sint: "Int32Array" } as const;

/** A format's module, and the WebAssembly text of the kernels that it embeds. */
export function planFormat(format: Format, assemble: Assembler): PlannedFile[] {
  const { components, texels } = format;
  const sources = [format.source];
  const simd = isVerbatim(format) ? undefined : simdModule(format);
  const listing = `simd/${format.fileName}.wat`;
  const fastPath = (index: number): object => ({
    simd: Boolean(simd),
    entry: index,
    tables: simd?.tables[index].map(({ address, name }) => ({ address, name: name.toUpperCase() })),
  });

  const names = moduleNames(format);
  const converters = new Converters();
  const onBits = format.packers[0].codecs.some((codec) => codec.onBits);
  const packers = format.packers.map((packer, index) => ({
    name: names.pack[index],
    rule: describePacker(packer),
    roundings: packer.roundings,
    single: packSingle(format, packer, converters),
    loop: packLoop(format, packer, converters),
    ...fastPath(index),
    onBits,
  }));
  const unpacker = {
    name: names.unpack,
    single: unpackSingle(format, converters),
    loop: unpackLoop(format, converters),
    ...fastPath(packers.length),
    onBits,
  };
  const values = range(texels).flatMap((texel) =>
    components.map((component) => ({
      name: valueName(format, component, texel),
      stored: texel < component.fields.length,
    })),
  );
  const model = {
    ...names,
    comment: describeFormat(format),
    name: format.name,
    array: ARRAYS[format.kind],
    slots: components.map(({ name }) => "rgba"[SLOTS[name]]).join(""),
    components: components.map(({ name }) => name),
    unit: texels > 1 ? `${texels} texels` : "one texel",
    parameters: values.map(({ name, stored }) => (stored ? name : `_${name}`)),
    outputs: values.map(({ name }) => name),
    valueCount: values.length,
    texels,
    bytes: format.bytes,
    bits: format.bytes * 8,
    wordCount: format.wordCount,
    wide: format.wordCount > 1,
    splits: texels > 1 && values.every(({ stored }) => stored),
    listing,
    binary: simd && assemble(listing, renderTemplate(wat, "module", simd.model)),
    functions: converters.functions,
    packers,
    unpacker,
  };
  return [
    { path: `ts/${format.fileName}.ts`, language: typescript, template: "format", model, sources },
    ...(simd
      ? [{ path: `ts/${listing}`, language: wat, template: "module", model: simd.model, sources }]
      : []),
  ];
}
