// What the dialects would print wrongly, or differently from one another, is an error.
import { describe, expect, it } from "vitest";
import { LANGUAGES } from "../backends/syntax.js";
import { PARAMETERS, respell } from "./respell.js";

const PRELUDE = `struct Pair { low: uint2, high: uint[5] }
  table digits [3, 1, 4]
  fn twice(x: uint) -> uint { return x * 2; }
  fn turned(x: uint[5]) -> uint[5] { var y = x; y.0 = x.4; y.4 = x.0; return y; }`;

const inBody = (body: string) =>
  `${PRELUDE}\nfn probe(${PARAMETERS}, list: uint[5]) -> uint4 { ${body} }`;

describe.each(LANGUAGES)("in %s", (language) => {
  const word = language === "rust" ? "crate" : "switch";

  it.each([
    ["return s + f;", "int and float are mixed"],
    ["return f;", "expected uint4, not float4"],
    ["return missing;", "missing is not declared"],
    ["return u.xy + u.xyz;", "vectors of 2 and 3 are mixed"],
    ["let u = 1 + asuint(s); return u;", "u is declared twice"],
    ["return 1", 'expected ;, not "}"'],

    ["let a = u + 1; a = u; return a;", "only a var can be assigned"],
    ["let a = u + 1; a.x = 1; return a;", "only a var can be assigned"],
    ["precise a = u + 1; a |= 1; return a;", "only a var can be assigned"],
    ["let a = 1; a = 2; return a;", "only a var"],
    ["let old = u; u = u + 1; return old;", "only a var can be assigned"],
    ["list.0 = 1; return u;", "only a var can be assigned"],
    ["twice(u.x) = 1; return u;", "only a var, or one fixed part"],
    ["var a = u; a.xy = u.zw; return a;", "one fixed part"],
    ["var a = u; a[u.x] = 1; return a;", "one fixed part"],
    ["var a = f; a |= 1; return u;", "| takes uint or int, not float"],
    ["var a: uint4; return a;", "a.0 is read before it has a value"],
    ["var a: uint4; a.x = 1; a.y = a.x; return a;", "a.2 is read before"],
    ["var a: uint; a += 1; return a;", "a is read before"],
    ["var a: Pair; a.low = 1; return a.high[u.x];", "a.high.0 is read before"],
    ["let a: uint; return u;", "a needs a value"],
    ["var a; return u;", "a needs a value or a type"],
    ["var a: Absent; return u;", "there is no type Absent"],

    ["", "one return, at its end"],
    ["let a = u + 1;", "one return, at its end"],
    ["return u; return u;", "one return, at its end"],

    ["return uint(f << 1);", "<< takes uint, not float"],
    ["return uint(f >> 1);", ">> takes uint or int, not float"],
    ["return uint(s << 1);", "<< takes uint, not int"],
    ["return u << s;", "the count of a shift takes uint, not int"],
    ["return u >> f;", "the count of a shift takes uint, not float"],
    ["return uint(f & f);", "& takes uint or int, not float"],
    ["return uint(f % 2);", "% takes uint, not float"],
    ["return uint(s % 2);", "% takes uint, not int"],
    ["return uint(s / 2);", "/ takes uint or float, not int"],
    ["return -u;", "- takes int or float, not uint"],
    ["return uint(~f);", "~ takes uint or int, not float"],
    ["return uint(!u);", "! takes bool, not uint"],
    ["return uint(u.x && u.y);", "&& takes bool, not uint"],
    ["return uint(u > 1 && s > 1);", "&& takes no vectors"],
    ["return uint((u > 1) | (s > 1));", "| takes uint or int, not bool"],
    ["return uint((u > 1) + (s > 1));", "not bool"],
    ["return uint((u > 1) < (s > 1));", "not bool"],
    ["return uint((u > 1) == 1);", "1 is no bool"],
    ["return u ? 1 : 2;", "a condition must be a bool"],

    ["return clamp(u);", "clamp takes 3 arguments"],
    ["return min(u, u, u);", "min takes 2 arguments"],
    ["return uint(f, f);", "uint takes 1 argument"],
    ["return abs(u);", "abs takes int or float, not uint"],
    ["return uint(sqrt(u));", "sqrt takes float, not uint"],
    ["return asuint(u > 1);", "not bool"],
    ["return uint(max(u > 1, s > 1));", "not bool"],
    ["return clamp(u, 5, [6, 7, 8, 4]);", "lower bound first"],
    ["return greatest();", "a value is missing"],
    ["return twice(s);", "expected uint, not int"],
    ["return twice(u, u);", "twice takes 1 argument"],
    ["return probe(u, s, f, list);", "probe calls itself"],

    ["return -1;", "-1 is no unsigned integer"],
    ["return u + 4294967296;", "is no unsigned integer"],
    ["return uint(s + 2147483648);", "is no signed integer"],
    ["return uint(s + 65536 * 32768);", "is no signed integer"],
    ["return uint(f * 1e39);", "must be 0 or a normal number"],
    ["return uint(f * 1e-40);", "must be 0 or a normal number"],
    ["return uint(f * (1e30 * 1e30));", "not Infinity"],
    ["return uint(f * asfloat(0x7fc00000));", "not NaN"],
    ["return uint(f * sqrt(-1));", "not NaN"],
    ["return asuint(f * -0.0);", "not -0"],
    ["return uint(-2.5);", "is no unsigned integer"],
    ["return u << 32;", "less than 32"],
    ["return u >> vector(u.xyz, 16 + 16);", "less than 32"],
    ["return u / [1, 2, 0, 4];", "divides by 0"],
    ["return u % (2 - 2);", "divides by 0"],

    ["return vector(u, 1);", "at most 4 lanes"],
    ["return [1, 2, 3, 4, 5];", "at most 4 lanes"],
    ["return [];", "expected a number"],
    ["return u.xyzwx;", "has no .xyzwx"],
    ["return u.xy.z;", "has no .z"],
    ["return u.4;", "has no .4"],
    ["return u[4];", "outside 0 to 3"],
    ["return list.5;", "outside 0 to 4"],
    ["return digits[3];", "outside 0 to 2"],
    ["return list.x;", "an array has no .x"],
    ["return list[f.x];", "an index takes uint or int"],
    ["return u.x[0];", "a scalar takes no index"],
    ["return list + 1;", "expected a scalar or a vector"],
    ["let copy = digits; return u;", "digits is not declared as a local"],
    ["return turned(list).0;", "needs a name"],
    ["let a = turned(turned(list)); return a.0;", "needs a name"],
    ["var a = list; a = turned(a); return a.0;", "both given to turned and assigned"],
  ])("%s is refused", (body, message) =>
    expect(() => respell(language, inBody(body))).toThrow(message),
  );

  it.each([
    ["fn a() -> uint { return 1; } fn a() -> uint { return 2; }", "a is declared twice"],
    ["fn a(x: uint, x: uint) -> uint { return x; }", "x is declared twice"],
    ["fn min(x: uint) -> uint { return x; }", "min is built in"],
    [`fn ${word}(x: uint) -> uint { return x; }`, `${word} is reserved`],
    [`struct A { ${word}: uint }`, `${word} is reserved`],
    ["struct A { x: uint, x: int }", "x is declared twice"],
    ["struct A { x: A }", "cannot be a struct"],
    ["struct A { }", "needs a member"],
    ["struct A { x: uint[0] }", "expected a length"],
    ["table a []", "needs an entry"],
    ["table a [-1]", "no unsigned integer"],
    [
      "inline fn a(x: uint) -> uint { return a(x); } fn b() -> uint { return a(1); }",
      "a calls itself",
    ],
    [
      "inline fn a(x: uint) -> uint { let y = x; return y; } fn b() -> uint { return a(1); }",
      "must be one return",
    ],
    [
      "fn a(x: uint) -> uint { return b(x); } fn b(x: uint) -> uint { return a(x); }",
      /calls itself|no function b/,
    ],
  ])("%s is refused", (source, message) =>
    expect(() => respell(language, source)).toThrow(message),
  );
});

it.each([
  ["saturate(f)", ["hlsl", "c"]],
  ["ftou(f)", ["hlsl", "c"]],
  ["f32tof16(f)", ["hlsl"]],
  ["pack2x16unorm(f.xy)", ["wgsl"]],
  ["scale(f, 3, 0)", ["c", "rust"]],
  ["dot(f, f)", ["wgsl", "hlsl", "glsl"]],
  ["normalize(f)", ["wgsl", "hlsl", "glsl"]],
])("%s is refused by all but %j, which have it", (call, having) => {
  for (const language of LANGUAGES) {
    const print = () => respell(language, inBody(`return uint(${call});`));
    if (having.includes(language)) expect(print()).toContain("probe");
    else expect(print).toThrow(new RegExp(`needs the feature \\w+, which ${language} lacks`));
  }
});

it("a function is called above its declaration only where the dialect allows it", () => {
  const source = "fn a(x: uint) -> uint { return b(x); } fn b(x: uint) -> uint { return x; }";
  expect(respell("wgsl", source)).toContain("b(x)");
  expect(() => respell("glsl", source)).toThrow("there is no function b above this");
});

it("an error names the innermost template, the function and the line", () => {
  const source = (body: string) =>
    `fn f(value: int) -> uint {\n{{> kernels/steps/round-quarters}}\n${body}\n}`;
  const data = { nearestEven: false, nearestAway: true };
  expect(() => respell("wgsl", source("return rounded;"), data)).toThrow(
    "templates/kernels/steps/round-quarters.hbs: f: quarters is not declared as a local, in: let rounded = (quarters + 2) >> 2;",
  );
  expect(() =>
    respell("wgsl", source("return rounded +;").replace("value: int", "quarters: uint"), data),
  ).toThrow('templates/test.hbs: expected a name, not ";", in: return rounded +;');
});
