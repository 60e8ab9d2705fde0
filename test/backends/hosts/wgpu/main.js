// Runs in Deno, whose WebGPU is wgpu. Each line of input is a job, and each line of output its reply.
/* global console, Deno, navigator */
import { Buffer } from "node:buffer";
import process from "node:process";
import { createInterface } from "node:readline";

const [module, wanted] = Deno.args;
const { dispatch } = await import(module);
const adapter = await navigator.gpu.requestAdapter();
if (!adapter?.info.description.includes(wanted))
  throw new Error(`wgpu found no adapter called "${wanted}"`);
const device = await adapter.requestDevice();

for await (const line of createInterface({ input: process.stdin })) {
  const job = JSON.parse(line);
  const input = new Uint8Array(Buffer.from(job.input, "base64"));
  const reply = await dispatch(device, { ...job, input }).then(
    (words) => ({ output: Buffer.from(words.buffer).toString("base64") }),
    (error) => ({ error: error.message }),
  );
  console.log(JSON.stringify(reply));
}
