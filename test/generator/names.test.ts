import { describe, expect, it } from "vitest";
import { scratchFolders } from "../support/files.js";
import { generateIn, messagesOf } from "../support/specs.js";

const scratch = scratchFolders();
const fields = [{ name: "v", bits: 32, type: "uint" }];
const recordsOf = (...names: string[]) => names.map((name) => ({ name, fields }));

/** A name, its type and file in version 1, and the same in version 2. */
const NAMES = [
  ["PointLight", "Pointlight", "pointlight", "PointLight", "point_light"],
  ["HDRProbeCell", "Hdrprobecell", "hdrprobecell", "HDRProbeCell", "hdr_probe_cell"],
  ["GBuffer", "Gbuffer", "gbuffer", "GBuffer", "g_buffer"],
  ["spotLight", "Spotlight", "spotlight", "SpotLight", "spot_light"],
  ["VertexUV", "Vertexuv", "vertexuv", "VertexUV", "vertex_uv"],
  ["Sprite2D", "SPRITE2D", "sprite2d", "Sprite2D", "sprite2d"],
  ["Tile3DInfo", "TILE3DINFO", "tile3dinfo", "Tile3DInfo", "tile3d_info"],
  ["Lod0HDR", "LOD0HDR", "lod0hdr", "Lod0HDR", "lod0_hdr"],
  ["R8G8Pair", "R8G8PAIR", "r8g8pair", "R8G8Pair", "r8g8_pair"],
  ["Old_NewStyle", "OldNewstyle", "old_newstyle", "OldNewStyle", "old_new_style"],
  ["MESH_LOD", "MeshLod", "mesh_lod", "MeshLod", "mesh_lod"],
  ["Static_Mesh", "StaticMesh", "static_mesh", "StaticMesh", "static_mesh"],
  ["R8G8_THING", "R8G8Thing", "r8g8_thing", "R8G8Thing", "r8g8_thing"],
  ["rgb565_cell", "RGB565Cell", "rgb565_cell", "RGB565Cell", "rgb565_cell"],
];

describe.each([undefined, 1, 2])("in version %s", async (version) => {
  const records = recordsOf(...NAMES.map(([name]) => name));
  const formats = [{ name: "WideColor", extends: "rgba16float" }];
  const { files, notes, warnings } = await generateIn(
    scratch(),
    { version, records, formats },
    { targets: ["ts", "wgsl"] },
  );

  it.each(NAMES)("%s", (_, ...spellings) => {
    const [type, file] = spellings.slice(version === 2 ? 2 : 0);
    expect(files[`ts/${file}.ts`]).toContain(`export function pack${type}(value: ${type})`);
    expect(files[`wgsl/${file}.wgsl`]).toContain(`fn pack_${file}(value: ${type})`);
  });

  it("a format is spelt as a record is", () =>
    expect(files["ts/index.ts"]).toContain(
      version === 2 ? "packWideColorNearestEven" : "packWidecolorNearestEven",
    ));

  it("the names that version 2 would change, and no others, get a note", () => {
    const changed = NAMES.filter((row) => `${row.slice(1, 3)}` !== `${row.slice(3)}`);
    expect(notes.map(({ format }) => format)).toEqual(
      version === 2 ? [] : ["WideColor", ...changed.map(([name]) => name)],
    );
    if (version !== 2)
      expect(messagesOf(notes)[1]).toMatch(
        /packPointlight .*"version: 2".* packPointLight and pack_point_light$/,
      );
    expect(warnings).toEqual([]);
  });
});

it("the rules on names go by the version's spelling", async () => {
  const run = (version: number, ...names: string[]) =>
    generateIn(scratch(), { version, records: recordsOf(...names) }, { targets: ["wgsl", "hlsl"] });
  await run(1, "PointLight", "Point_Light", "StructuredBuffer");
  await expect(run(2, "PointLight", "Point_Light")).rejects.toThrow("collides with PointLight");
  await expect(run(2, "StructuredBuffer")).rejects.toThrow("reserved in HLSL");
});

it.each(["PointLight", "pointlight", "Point_Light"])(
  "%s picks a record of version 2",
  async (name) => {
    const spec = { version: 2, records: recordsOf("PointLight", "Other") };
    const { missing } = await generateIn(scratch(), spec, { targets: ["wgsl"], formats: [name] });
    expect(missing).toEqual(["wgsl/point_light.wgsl"]);
  },
);
