// Each construct of the kernel language, on every backend.
import { describe, expect, it } from "vitest";
import { COMPILERS, RUNNERS } from "../backends/index.js";
import { glslang } from "../backends/glslang.js";
import { SYNTAX } from "../backends/syntax.js";
import { codeBlocks } from "../support/markdown.js";
import { need } from "../testers/availability.js";
import { PARAMETERS, programFor, respell } from "./respell.js";

const INPUT = { u: [0, 5, 0xfffffff0, 2], s: [-7, 0, 3, -100], f: [-1.5, 0.5, 2.5, 4] };

const PRELUDE = `struct Pair { low: uint2, high: uint[5], flag: bool }
  table digits [3, 1, 4, 1, 5, 9]
  fn seven() -> uint { return 7; }
  fn twice(x: uint) -> uint { return x * 2; }
  inline fn minus(x: uint, y: uint) -> uint { return x - y; }
  fn first(x: uint, ignored: uint) -> uint { return x; }
  fn both(x: bool, y: bool) -> uint { return uint(x && y); }
  fn counted(x: uint) -> uint[5] {
    var made: uint[5];
    made.0 = x; made.1 = x + 1; made.2 = x + 2; made.3 = x + 3; made.4 = x + 4;
    return made;
  }
  fn same(result: uint[5]) -> uint[5] { return result; }
  fn passed(x: uint) -> uint[5] { return counted(x + 10); }
  fn turned(x: uint[5]) -> uint[5] { var result = x; var y = x; y.0 = result.4; y.4 = result.0; return y; }
  fn high_of(pair: Pair) -> uint[5] { return pair.high; }
  fn corners(x: int2) -> int2[2] { var a: int2[2]; a.0 = x; a.1 = x.yx; let b = a; return b; }
  fn flags(x: uint) -> bool[5] {
    var a: bool[5];
    a.0 = x > 0; a.1 = x > 1; a.2 = x > 2; a.3 = x > 3; a.4 = x > 1;
    var b = a;
    return b;
  }
  fn paired(x: uint) -> Pair { var pair: Pair; pair.low = x; pair.high = counted(x); pair.flag = x > 1; return pair; }
  ${codeBlocks("docs/architecture.md", "text").find((code) => code.startsWith("fn "))}`;

/** A body, and what it gives for the input. */
const CASES: [string, number[]][] = [
  ["return u == 0 ? 7 : u;", [7, 5, -16, 2]],
  ["let a = u.xy; return vector(a == 0 ? 7 : a, a != 0 ? 1 : 2);", [7, 5, 2, 1]],
  ["let m = s < 0; return uint(!m) + 2 * uint(m == (u > 1));", [0, 1, 1, 2]],
  ["return uint(int(f > 1 ? f : -f * 2));", [3, -1, 2, 4]],
  ["return uint(u > 1 ? s < 0 : f < 0);", [1, 0, 0, 1]],
  ["return u.y > 1 ? u : 9;", [0, 5, -16, 2]],
  ["return encode(f);", [0, 2, 3, 4]],
  ["return uint(-(-s));", [-7, 0, 3, -100]],
  ["return uint(s - -s + -(-s.x));", [-21, -7, -1, -207]],
  ["return ~(~u) ^ ~u.y;", [-6, -1, 10, -8]],
  ["return uint((-s).yzwx);", [0, -3, 100, 7]],
  ["var a = u; let old = a; a = a + 1; return old + a;", [1, 11, -31, 5]],
  ["var a = u; a = a.yxwz; a.x = a.y + 1; return a;", [1, 0, 2, -16]],
  [
    "var a = u; a |= 1; a += u.y; a ^= [1, 2, 3, 4]; a -= a.x; a &= 0xff; a.w += 1; return a;",
    [0, 1, 238, 6],
  ],
  ["var a: uint4; a.x = u.y; a.y = a.x + 1; a[2] = 3; a.3 = 4; return a;", [5, 6, 3, 4]],
  [
    "return vector(u.y - u.w - 1, u.y - (u.w - 1), u.y * u.w + 1, u.y * (u.w + 1));",
    [2, 4, 11, 15],
  ],
  ["return vector(u.y | u.w & 1, u.y << 1 + 1, u.z / u.y % 7, u.y ^ 1 | 8);", [5, 20, 6, 12]],
  [
    "return uint(vector(u.x > 0 && u.y > 0 || u.w > 0, u.x > 0 && (u.y > 0 || u.w > 0), !(u.x > 0), s.x < s.y == s.y < s.z));",
    [1, 0, 1, 1],
  ],
  ["return uint(s >> [1, 2, 1, 31]);", [-4, 0, 1, -1]],
  ["return uint(s >> u.w);", [-2, 0, 0, -25]],
  ["return uint(s.w >> (u & 7));", [-100, -4, -100, -25]],
  [
    "let a: int4 = (u > 1 ? -64 : 64) >> u.w; let b: int = -8 >> u.w; return uint(a + b);",
    [14, -18, -18, -18],
  ],
  ["let a: int2 = [-64, 64]; return uint(a[u.y & 1] >> u.w);", [16, 16, 16, 16]],
  ["return (1 << (u & 31)) + (u >> 31);", [1, 32, 65537, 4]],
  ["return u + (0 - 1) + 0xffffffff * 3 + (1 << 31) * 2;", [-4, 1, -20, -2]],
  [
    "let a: int = -5; return vector(uint(a), asuint(a), uint(abs(a) >> 1), uint(a < 0));",
    [-5, -5, 2, 1],
  ],
  [
    "return vector(uint(u.y != u.y), uint(s.x <= s.x), 1 < 2 ? u.y : u.w, asuint(1.0));",
    [0, 1, 5, 0x3f800000],
  ],
  [
    "let yes = 1 < 2; return vector(both(yes, u.y > 1), both(!yes, yes), uint(yes == (u.x > 0)), 0);",
    [1, 0, 0, 0],
  ],
  [
    "return vector(both(u.x < u.y, u.z > u.w), both(u.y > 1 && u.x < u.y, u.z > u.w), uint(vector(s.x < s.y, s.z > s.w)));",
    [1, 1, 1, 1],
  ],
  ["return uint(int(f)) + uint(abs(f));", [0, 0, 4, 8]],
  ["return asuint(int(floor(f) * 100 + fract(f) * 4));", [-198, 2, 202, 400]],
  ["return uint(rsqrt(abs(f)) * 100 + 0.5);", [82, 141, 63, 50]],
  ["return uint(int(round(f) * 10 + trunc(f)));", [-21, 0, 22, 44]],
  [
    "return asuint(float(s) * 0.125 + 1) ^ asuint(asfloat(asint(f)));",
    [0x81c00000, 0x800000, 0x7f900000, 0x81b80000],
  ],
  [
    "return uint(round(vector(sqrt(f.w), pow(abs(f.w), 1.5), f.w / 0.5, float(u.y > 1))));",
    [2, 8, 8, 1],
  ],
  ["return uint(round(vector(log2(f.ww), exp2(f.w), exp2(log2(f.w) * 3))));", [2, 2, 16, 64]],
  ["return uint(clamp(s, -5, 2) + min(s, 0) + max(s, [1, 2, 3, 4]));", [-11, 2, 5, -101]],
  [
    "return vector(greatest(u.xy, u.w), uint(greatest(s)), uint(greatest(f, 1)), min(u.z, 1));",
    [5, 3, 4, 1],
  ],
  ["return vector(vector(u.y, u.y), vector(3, 3) + u.w);", [5, 5, 5, 5]],
  ["let a: int2 = 3; return vector(uint(a + s.x), uint(vector(f.w, f.w)));", [-4, -4, 4, 4]],
  ["return vector(u.y.xx, vector(u.w, u.w).y, (vector(u.w, u.w) + 1).y);", [5, 5, 2, 3]],
  ["return vector(u.g, u.x, u.ay);", [5, 0, 2, 5]],
  ["let zero: uint4 = 0; return vector((u.y + zero).zw, (zero | u.w).zw);", [5, 5, 2, 2]],
  [
    "return vector(u[u.w], (u + 1)[s.z], vector(u.y, u.y, u.y)[u.w], [4, 5, 6][u.w]);",
    [-16, 3, 5, 6],
  ],
  [
    "return vector(f.zw[u.y & 1] > 3 ? 1 : 2, (s < 0)[u.x] ? 3 : 4, u.wy[u.y & 1], 0);",
    [1, 3, 5, 0],
  ],
  ["return digits[u & 7] + digits[2] * 0x40000000;", [3, 9, 3, 4]],
  ["return twice(u) + minus(u, u.w + 1) * 2 + seven();", [1, 21, -63, 9]],
  ["let unread = twice(u.x); return first(u.y, u.w);", [5, 5, 5, 5]],
  [
    "let a = counted(u.y); let b = turned(a); let c = same(b); return vector(c.0, c.4, c[u.w], a.0);",
    [9, 5, 7, 5],
  ],
  [
    "var a = passed(u.w); let old = a; a = counted(1); return vector(old.0, old.4, a.0, a.4);",
    [12, 16, 1, 5],
  ],
  [
    "let a = corners(s.xz); let b = flags(u.w); return vector(uint(a[1]), uint(b.4), uint(b[s.z]));",
    [3, -7, 1, 0],
  ],
  [
    "var p = paired(u.y); let q = p; p.low.y = 1; let h = high_of(q); return vector(p.low, q.low.y + uint(q.flag), h.4);",
    [5, 1, 6, 9],
  ],
  // Each of these names means something in some dialect.
  [
    `let half = u + 1; let sample = half + 1; let select = sample + 1; let min = select + 1; let u32 = min + 1;
    let gl_code = u32 + 1; let twice = gl_code + 1; let digits = twice + 1; let local_min = digits + 1; let union = local_min + 1;
    return min(twice(u.x > 0 ? union : digits), uint(f.w) + local_min + union + half);`,
    [16, 26, -24, 20],
  ],
];

const NAMES = CASES.map((_, index) => `case${index}x`);
const SOURCE =
  PRELUDE +
  CASES.map(([body], index) => `\nfn ${NAMES[index]}(${PARAMETERS}) -> uint4 { ${body} }`).join("");

it.for(RUNNERS)("each construct gives its value in $name", async (runner, context) => {
  await need(runner, context);
  const outputs = await runner.run(programFor(runner.language, SOURCE, NAMES, [INPUT]));
  expect(Object.fromEntries(CASES.map(([body], index) => [body, [...outputs[index]]]))).toEqual(
    Object.fromEntries(CASES.map(([body, words]) => [body, words.map((word) => word >>> 0)])),
  );
});

it.for([...COMPILERS, glslang])("each construct passes $name", async (compiler, context) => {
  await need(compiler, context);
  expect(await compiler.diagnose(programFor(compiler.language, SOURCE, NAMES, [INPUT]))).toEqual(
    [],
  );
});

it.for(RUNNERS.filter(({ language }) => !SYNTAX[language].isNative))(
  "dot and normalize take all the lanes in $name",
  async (runner, context) => {
    await need(runner, context);
    const body = `let three = vector(f.w, f.w, f.w);
      return uint(round(vector(dot(vector(f.w, f.w, f.w), vector(1.0, 1.0, 1.0)), dot(three, 2),
        10 * greatest(normalize(vector(3, f.w))), 10 * normalize(vector(f.w, f.w, f.w, f.w)).z)));`;
    const source = `fn probe(${PARAMETERS}) -> uint4 { ${body} }`;
    expect(await runner.run(programFor(runner.language, source, ["probe"], [INPUT]))).toEqual([
      Uint32Array.of(12, 24, 8, 5),
    ]);
  },
);

describe("steps that do nothing are dropped, and only needful brackets are printed", () => {
  const source = `fn f(code: int, scale: float) -> uint {
    let low = asuint(code >> 3) >> 0 & 0xff;
    return low > 7 ? 0 : low + uint(scale * 2) * 3 | 1;
  }`;

  it.each([
    [
      "wgsl",
      "let low = bitcast<u32>(code >> 3u) & 0xffu;",
      "select((low + u32(scale * 2.0) * 3u) | 1u, 0u, low > 7u)",
    ],
    [
      "hlsl",
      "uint low = asuint(code >> 3) & 0xffu;",
      "low > 7u ? 0u : (low + uint(scale * 2.0f) * 3u) | 1u",
    ],
    [
      "glsl",
      "highp uint low = uint(code >> 3) & 0xffu;",
      "low > 7u ? 0u : (low + uint(scale * 2.0) * 3u) | 1u",
    ],
  ] as const)("in %s", (language, local, result) => {
    expect(respell(language, source).split("\n").slice(1, 3)).toEqual([
      `  ${local}`,
      `  return ${result};`,
    ]);
  });
});
