// The array functions are held to the oracle elsewhere, and so can judge the strided ones.
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import * as examples from "../../generated/examples/ts/index.js";
import { formats } from "../../generated/ts/index.js";
import { once } from "../backends/backend.js";
import { rustc } from "../backends/rust.js";
import { read, ROOT, scratchFolders } from "../support/files.js";
import { moduleAt, runRust } from "../support/rust.js";
import { need } from "../testers/availability.js";

const scratch = scratchFolders();

const MODULES = `${moduleAt(join(ROOT, "generated"))} ${moduleAt(join(ROOT, "generated/examples"), "examples")}
  #[allow(unused_imports)] use {examples::*, packed::*};`;

const snakeCase = (name: string) => name.replace(/(?<=.)[A-Z]/g, "_$&").toLowerCase();
const RECORDS = Object.entries(examples).flatMap(([key, layout]) => {
  const [, name] =
    /^(\w+?)(?<!Vertex)Layout$/.exec(key) ?? /^(staticVertex|meshVertex)Layout$/.exec(key) ?? [];
  return name && typeof layout === "object" ? [{ file: snakeCase(name), ...layout }] : [];
});

/** Random bytes give every kind of value. 1,100 items are some runs in each quarter, and a rest. */
const JUDGE = `
fn judge<T: Clone + Default + std::fmt::Debug>(
    name: &str,
    [values, size]: [usize; 2],
    pack: fn(&[T], &mut [u8]),
    unpack: fn(&[u8], &mut [T]),
    pack_strided: fn(&[T], &mut [u8], usize),
    unpack_strided: fn(&[u8], &mut [T], usize),
) {
    let mut seed = 1u32;
    let mut agrees = true;
    for (count, gap, last_gap) in [(1100 / values, 3, 0), (5, 7, 4), (5, 7, 7), (4, 0, 0), (1, 9, 0)] {
        let stride = size + gap;
        let mut spaced = vec![0; count * stride - gap + last_gap];
        for byte in &mut spaced {
            seed = seed.wrapping_mul(1664525).wrapping_add(1013904223);
            *byte = (seed >> 24) as u8;
        }
        let mut tight: Vec<u8> = spaced.chunks(stride).flat_map(|each| &each[..size]).copied().collect();
        let (mut wanted, mut got) = (vec![T::default(); count * values], vec![T::default(); count * values]);
        unpack(&tight, &mut wanted);
        unpack_strided(&spaced, &mut got, stride);
        agrees &= format!("{wanted:?}") == format!("{got:?}");

        wanted.reverse();
        pack(&wanted, &mut tight);
        let mut expected = spaced.clone();
        for (to, from) in expected.chunks_mut(stride).zip(tight.chunks(size)) {
            to[..size].copy_from_slice(from);
        }
        pack_strided(&wanted, &mut spaced, stride);
        agrees &= spaced == expected;
    }
    println!("{name} {}", if agrees { "agrees" } else { "differs" });
}`;

function judged(file: string, sizes: number[], ranges = "", packer = `pack_${file}`) {
  const call = (name: string, list: string) => `|${list}| ${name}(${list}${ranges})`;
  const functions = [
    ...[packer, `unpack_${file}`].map((name) => call(`${name}_array`, "a, b")),
    ...[packer, `unpack_${file}`].map((name) => call(`${name}_array_strided`, "a, b, c")),
  ];
  return `judge("${packer}", [${sizes}], ${functions.join(", ")});`;
}

it("every strided function gives what the plain one does, and touches no other byte", async (context) => {
  await need(rustc, context);
  const calls = [
    ...formats.flatMap(({ name, bytesPerBlock, texelsPerBlock, components }) =>
      read(`generated/rust/${name.toLowerCase()}.rs`)
        .match(/(?<=fn )pack\w+(?=_array\()/g)!
        .map((packer) =>
          judged(
            name.toLowerCase(),
            [texelsPerBlock * components.length, bytesPerBlock],
            "",
            packer,
          ),
        ),
    ),
    ...RECORDS.map(({ file, bytes }) => {
      const [struct, type] =
        /pub struct (\w+Ranges) \{[^}]*\}/.exec(read(`generated/examples/rust/${file}.rs`)) ?? [];
      const ends = [...(struct ?? "").matchAll(/pub (\w+_max): (?:\[f32; (\d+)\])?/g)].map(
        ([, name, lanes]) => `${name}: ${lanes ? `[7.5; ${lanes}]` : "7.5"}`,
      );
      return judged(file, [1, bytes], type ? `, ${type} { ${ends}, ..Default::default() }` : "");
    }),
  ];
  const printed = await runRust(scratch(), `${MODULES}${JUDGE}\nfn main() { ${calls.join("\n")} }`);
  expect(RECORDS.length).toBeGreaterThan(15);
  expect(printed.trim().split("\n")).toEqual(calls.map((call) => `${call.split('"')[1]} agrees`));
});

it("a record's constants are TypeScript's, and its element is as long as its stride", async (context) => {
  await need(rustc, context);
  const lines = RECORDS.map(({ file }) => {
    const [bytes, stride, fingerprint] = ["BYTES", "STRIDE", "FINGERPRINT"].map(
      (word) => `${file.toUpperCase()}_${word}`,
    );
    const element = `std::mem::size_of_val(&stored_${file}_of(Default::default()))`;
    return `println!("{} {} {} {}", ${bytes}, ${stride}, ${element}, ${fingerprint});`;
  });
  const printed = await runRust(scratch(), `${MODULES} fn main() { ${lines.join("\n")} }`);
  expect(printed.trim().split("\n")).toEqual(
    RECORDS.map(({ bytes, stride, fingerprint }) => `${bytes} ${stride} ${stride} ${fingerprint}`),
  );
});

it("no format heeds the bits above its texel, or an x coordinate past its block", async (context) => {
  await need(rustc, context);
  const partial = formats.filter(({ bytesPerBlock }) => bytesPerBlock < 4);
  const lines = partial.map(({ name, bytesPerBlock, texelsPerBlock }) => {
    const call = (bits: number, x: number) =>
      `unpack_${name.toLowerCase()}(${bits}${texelsPerBlock > 1 ? `, ${x}` : ""})`;
    const above = 2 ** 32 - 256 ** bytesPerBlock;
    return `println!("${name} {}", ${call(above + 0x35, 2 ** 32 - 1)} == ${call(0x35, texelsPerBlock - 1)});`;
  });
  const printed = await runRust(scratch(), `${MODULES} fn main() { ${lines.join("\n")} }`);
  expect(printed.trim().split("\n")).toEqual(partial.map(({ name }) => `${name} true`));
});

describe("slices that do not match", () => {
  const HUGE = 2n ** 64n - 1n;
  /** The stem of the functions, the two lengths, any stride, and whether they match. */
  const CASES: [string, number, number, number | bigint | undefined, boolean][] = [
    ["r8g8b8_unorm", 0, 0, undefined, true],
    ["r8g8b8_unorm", 6, 6, undefined, true],
    ["r8g8b8_unorm", 6, 5, undefined, false],
    ["r8g8b8_unorm", 6, 7, undefined, false],
    ["r8g8b8_unorm", 6, 9, undefined, false],
    ["r8g8b8_unorm", 7, 6, undefined, false],
    ["r8g8b8_unorm", 7, 7, undefined, false],
    ["r8g8b8_unorm", 0, 3, undefined, false],
    ["r16g16b16a16_float", 4000, 7992, undefined, false],
    ["r8_unorm", 5, 4, undefined, false],
    ["yuy2", 6, 4, undefined, true],
    ["yuy2", 9, 8, undefined, false],
    ["r8g8b8_unorm", 0, 0, 8, true],
    ["r8g8b8_unorm", 6, 10, 8, false],
    ["r8g8b8_unorm", 6, 11, 8, true],
    ["r8g8b8_unorm", 6, 16, 8, true],
    ["r8g8b8_unorm", 6, 17, 8, false],
    ["r8g8b8_unorm", 6, 4, 2, false],
    ["r8g8b8_unorm", 6, 6, 0, false],
    ["r8g8b8_unorm", 3, 3, HUGE, true],
    ["r8g8b8_unorm", 6, 3, HUGE, false],
    ["splat", 2, 32, undefined, true],
    ["splat", 2, 31, undefined, false],
    ["splat", 2, 48, undefined, false],
    ["splat", 2, 36, 20, true],
    ["splat", 2, 35, 20, false],
    ["splat", 2, 24, 12, false],
  ];

  /** For each case, what packing and then unpacking did. */
  const outcomes = once(async () => {
    const attempts = CASES.map(([stem, values, bytes, stride]) => {
      const [name, last] =
        stride === undefined ? [`${stem}_array`, ""] : [`${stem}_array_strided`, `, ${stride}`];
      return `attempt(${values}, ${bytes}, |v, b| pack_${name}(v, b${last}));
        attempt(${values}, ${bytes}, |v, b| unpack_${name}(b, v${last}));`;
    });
    const source = `${MODULES}
      use std::panic::{catch_unwind, set_hook, AssertUnwindSafe};
      fn attempt<T: Clone + Default + PartialEq>(values: usize, bytes: usize, call: fn(&mut [T], &mut [u8])) {
          let before = (vec![T::default(); values], vec![0x3b; bytes]);
          let mut after = before.clone();
          match catch_unwind(AssertUnwindSafe(|| call(&mut after.0, &mut after.1))) {
              Ok(()) => println!("done"),
              Err(error) => println!("{} untouched={}", error.downcast_ref::<String>().unwrap(), before == after),
          }
      }
      fn main() {
          set_hook(Box::new(|info| print!("{} ", info.location().unwrap().file().ends_with("main.rs"))));
          ${attempts.join("\n")}
      }`;
    return (await runRust(scratch(), source)).split("\n");
  });

  it.for(CASES.map((each, index) => [...each, index] as const))(
    "%s with %d values, %d bytes and a stride of %s: %s",
    async ([, values, bytes, , matches, index], context) => {
      await need(rustc, context);
      // The panic is laid at the caller's line.
      const panic = new RegExp(
        `^true \\w+: ${values} values do not match ${bytes} bytes .* untouched=true$`,
      );
      for (const outcome of (await outcomes()).slice(2 * index, 2 * index + 2))
        expect(outcome).toMatch(matches ? /^done$/ : panic);
    },
  );
});
