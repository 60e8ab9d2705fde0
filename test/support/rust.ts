import { join } from "node:path";
import { anyMissing, findCommand, type Backend } from "../backends/backend.js";
import { rustc } from "../backends/rust.js";
import { write } from "./files.js";
import { run, succeed } from "./process.js";

const TOOLS = ["cargo", "clippy-driver", "rustdoc", "rustfmt"];

const tools: Backend = {
  name: "Rust's tools",
  missing: async () => (TOOLS.every(findCommand) ? undefined : `install ${TOOLS.join(", ")}`),
};

/** A compiler that has the 2024 edition, with its tools. */
export const currentRust: Backend = {
  name: "a current Rust",
  async missing() {
    const remedy = await anyMissing(rustc, tools);
    if (remedy) return remedy;
    const minor = Number((await run("rustc", ["--version"])).stdout.split(".")[1]);
    return minor >= 85 ? undefined : "put Rust 1.85 or later first on the PATH";
  },
};

/** The line that makes an output folder's Rust the module `name`. */
export const moduleAt = (out: string, name = "packed") =>
  `#[path = "${join(out, "rust/mod.rs")}"] pub mod ${name};`;

/** Builds a program with overflow checks and no warning allowed, and gives what it prints. */
export async function runRust(folder: string, source: string, compiler = "rustc") {
  const [main, program] = [write(folder, "main.rs", source), join(folder, "main")];
  await succeed(compiler, ["--edition=2021", "-Dwarnings", main, "-o", program], folder);
  return succeed(program, [], folder);
}
