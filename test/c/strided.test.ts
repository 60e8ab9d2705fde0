// The plain array functions are held to the oracle elsewhere, and so can judge the strided ones.
import { join } from "node:path";
import { expect, it } from "vitest";
import { formats } from "../../generated/ts/index.js";
import { commands } from "../backends/backend.js";
import { C_WARNINGS } from "../backends/c.js";
import { read, ROOT, scratchFolders, write } from "../support/files.js";
import { succeed } from "../support/process.js";
import { need } from "../testers/availability.js";

const scratch = scratchFolders();

/** Two runs and a part of a third, in memory of just the right size, so that the sanitiser sees a stray byte. */
const JUDGE = `
#include <stdio.h>
#include <stdlib.h>
enum { BLOCKS = 131, GAP = 3 };
typedef void Plain(const void *, void *, size_t);
typedef void Strided(const void *, void *, size_t, size_t);
static void judge(const char *name, int packs, Plain *plain, Strided *strided, size_t size, size_t texels, size_t value_size) {
  const size_t count = BLOCKS * texels, stride = size + GAP, length = BLOCKS * stride - GAP, total = count * value_size;
  unsigned char *tight = malloc(BLOCKS * size), *spaced = malloc(length), *wanted = malloc(length);
  unsigned char *values = calloc(total, 1), *got = calloc(total, 1);
  for (size_t i = 0; i < length; i++) spaced[i] = wanted[i] = (unsigned char)rand();
  int differs;
  if (packs) {
    for (size_t i = 0; i < total; i++) values[i] = (unsigned char)(i % 4 == 3 ? 0x3e + rand() % 2 : rand());
    plain(values, tight, count);
    strided(values, spaced, count, stride);
    for (size_t i = 0; i < BLOCKS; i++) memcpy(wanted + i * stride, tight + i * size, size);
    differs = memcmp(spaced, wanted, length);
  } else {
    for (size_t i = 0; i < BLOCKS; i++) memcpy(tight + i * size, spaced + i * stride, size);
    /* The last block need not be whole. */
    plain(tight, values, count - (texels > 1));
    strided(spaced, got, count - (texels > 1), stride);
    differs = memcmp(values, got, total);
  }
  printf("%s %s\\n", name, differs ? "differs" : "agrees");
  free(tight), free(spaced), free(wanted), free(values), free(got);
}`;

const CHOSEN =
  /^(R8_UNORM|R8G8B8_UNORM|R8G8B8A8_UNORM_SRGB|R16G16B16A16_FLOAT|R11G11B10_FLOAT|R32G32B32_SINT|YUY2|R1_UNORM)$/;
const chosen = formats.filter(({ name }) => CHOSEN.test(name));
const headerOf = (name: string) => `generated/c/${name.toLowerCase()}.h`;
const functionsOf = (name: string) => read(headerOf(name)).match(/(?<=void )\w+(?=_strided\()/g)!;

it("a format's strided functions give what the plain ones do, and touch no other byte", async (context) => {
  await need(commands("gcc", ["gcc"], "gcc"), context);
  const calls = chosen.flatMap(({ name, bytesPerBlock, texelsPerBlock, components }) =>
    functionsOf(name).map(
      (each) =>
        `judge("${each}", ${Number(each.startsWith("pack"))}, (Plain *)${each}, (Strided *)${each}_strided, ${bytesPerBlock}, ${texelsPerBlock}, ${components.length * 4});`,
    ),
  );
  const folder = scratch();
  const includes = chosen.map(({ name }) => `#include "${join(ROOT, headerOf(name))}"`).join("\n");
  write(
    folder,
    "main.c",
    `${includes}${JUDGE}\nint main(void) { ${calls.join("\n")} return 0; }\n`,
  );
  await succeed(
    "gcc",
    [...C_WARNINGS, "-O3", "-fsanitize=address", "main.c", "-o", "main", "-lm"],
    folder,
  );
  expect(chosen).toHaveLength(8);
  expect((await succeed(join(folder, "main"), [])).trim().split("\n")).toEqual(
    chosen.flatMap(({ name }) => functionsOf(name).map((each) => `${each} agrees`)),
  );
});
