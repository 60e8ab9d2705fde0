// Whatever a user calls things, the generator's own names stay clear of them.
import { describe, expect, it } from "vitest";
import { render, SpecError, type RenderOptions } from "../../generator/index.js";
import { C_RUNNERS } from "../backends/c.js";
import { DAWN_RUNNERS } from "../backends/dawn.js";
import { dxc } from "../backends/dxc.js";
import { glslang } from "../backends/glslang.js";
import { naga } from "../backends/naga.js";
import { checkedRust } from "../backends/rust.js";
import { LANGUAGES, SYNTAX } from "../backends/syntax.js";
import { scratchFolders, write } from "../support/files.js";
import { concatenated, oneThread } from "../support/programs.js";
import { need } from "../testers/availability.js";

const scratch = scratchFolders();
const renderSpec = (spec: object, options: RenderOptions) =>
  render({ specs: [write(scratch(), "spec.json", JSON.stringify(spec))], ...options });
const wordsIn = (text: string) =>
  new Set(text.replace(/\/\/.*|\/\*[^]*?\*\/|".*"/g, "").match(/\b[a-z]\w*/gi));

/** Between them, these have every helper and table that a conversion brings. */
const RICH = [
  { name: "normal", bits: 8, type: "unorm", encoding: "octahedral" },
  { name: "rot", bits: 10, type: "unorm", encoding: "smallest-three" },
  { name: "color", count: 3, bits: 4, type: "unorm", gamma: 2.2 },
  { name: "tint", bits: 4, type: "srgb" },
  { name: "glow", format: "rgb9e5ufloat" },
  { name: "list", count: 5, bits: 32, type: "float" },
];

/** A field with a conversion of its own, so that it gets functions under its name. */
const distinct = (name: string, index: number) => ({
  name,
  bits: 8,
  type: "unorm",
  range: [0, index + 2],
});

describe.each(["exact", "fast"] as const)("with %s precision", async (precision) => {
  const options = { targets: LANGUAGES, precision };
  const first = await renderSpec({ records: [{ name: "S", fields: RICH }] }, options);
  const generated = [...wordsIn([...first.values()].join(""))].filter((word) =>
    /^[a-z]+_(s_|code|[xyzw]$)/.test(word),
  );
  // What follows the record's name in each generated name, and what would make a local of that name.
  const names = new Set([
    ...generated.flatMap((word) => [
      word.replace(/^[a-z]+_s_/, ""),
      word.replace(/_(code|[xyzw])$/, ""),
    ]),
    ..."normal_code rot_root rot_high color_table tint_key normal_fold encode_s x X gl webgl normalCode".split(
      " ",
    ),
  ]);
  for (const taken of ["array", "of", ...RICH.map(({ name }) => name)]) names.delete(taken);
  const fields = [
    ...RICH,
    ...[...names]
      .map(distinct)
      .map((each) => (each.name === "encode_s" ? { ...each, count: 2 } : each)),
  ];
  // Neither do two files' names meet.
  const others = {
    records: [
      { name: "S", fields },
      { name: "A", fields: [distinct("b_r", 0), distinct("c_unorm8", 1)] },
      { name: "A_C", fields: [..."pq"].map((name) => ({ name, bits: 8, type: "unorm" })) },
    ],
    formats: ["A_B", "TEXEL_HELPERS"].map((name) => ({
      name,
      channels: [{ name: "r", bits: 8, type: "unorm" }],
    })),
  };
  const program = async (language) => {
    const files = await renderSpec(others, { ...options, targets: [language], helpers: true });
    const own = files.get([...files.keys()].find((path) => path.includes("texel_helpers"))!);
    const call = "pack_texel_helpers(unpack_a_b(source(i)))";
    return oneThread(
      concatenated(files, language) + own,
      [language === "c" ? call : `uint_to_uint(${call}, 8u)`],
      [77],
    );
  };

  it.for([DAWN_RUNNERS[0], dxc, C_RUNNERS[0]])(
    "fields named after generated things run in $name",
    async (runner, context) => {
      await need(runner, context);
      expect(names.size).toBeGreaterThan(20);
      expect(await runner.run(await program(runner.language))).toEqual([Uint32Array.of(77)]);
    },
  );

  it("and in Rust, which refuses the names that meet in snake case", async (context) => {
    await need(checkedRust, context);
    const apart = new Map(fields.map((each) => [SYNTAX.rust.member!(each.name), each]));
    const records = others.records.with(0, { name: "S", fields: [...apart.values()] });
    const files = await renderSpec({ ...others, records }, { targets: ["rust"] });
    files.delete("rust/mod.rs");
    const program = oneThread(
      [...files.values()].join(""),
      ["pack_texel_helpers(unpack_a_b(source(i)))"],
      [77],
    );
    expect(await checkedRust.run(program)).toEqual([Uint32Array.of(77)]);
  });

  it.for([naga, glslang])("and pass $name", async (compiler, context) => {
    await need(compiler, context);
    expect(await compiler.diagnose(await program(compiler.language))).toEqual([]);
  });
});

it("a record or a field named after anything in the TypeScript compiles, or is refused with the reason", async () => {
  const first = await renderSpec({ records: [{ name: "S", fields: RICH }] }, { targets: ["ts"] });
  const words = [...wordsIn(first.get("ts/s.ts")! + first.get("ts/index.ts")!)];
  // A name is parted into words, and may follow a verb.
  const stems = words.flatMap((word) =>
    [...word.matchAll(/(?=([A-Z][a-z][A-Za-z]*)$)/g)].map(([, stem]) => stem),
  );
  const names = [...new Set(stems.map((stem) => stem.replace(/(?<=.)(?=[A-Z])/g, "_")))].filter(
    (name) => !/^S_/.test(name),
  );
  const flags = (name: string) => ({ name, count: 8, type: "bool" });
  const recordsOf = (list: string[]) => [
    { name: "S", fields: [...RICH, ...names.map(flags)] },
    ...list.map((name) => ({ name, fields: [flags("a")] })),
  ];
  const { problems } = await renderSpec({ records: recordsOf(names) }, { targets: ["ts"] }).then(
    () => new SpecError([]),
    (error) => (error instanceof SpecError ? error : Promise.reject(error)),
  );
  for (const { message } of problems) expect(message).toMatch(/reserved/);
  const accepted = names.filter((name) => !problems.some(({ format }) => format === name));
  expect(accepted).toEqual(expect.arrayContaining(["Name", "Records", "Direction"]));
  // Rendering checks the types.
  expect(
    (await renderSpec({ records: recordsOf(accepted) }, { targets: ["ts"] })).has("ts/records.ts"),
  ).toBe(true);
});
