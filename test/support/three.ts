import * as TSL from "three/tsl";
import { WebGPURenderer } from "three/webgpu";
import { checked } from "../backends/webgpu.js";

export { TSL };

/** three.js's WebGPU renderer on a Dawn device, with just enough of a browser around it. */
export async function threeOn(device: GPUDevice) {
  const canvas = {
    width: 1,
    height: 1,
    style: {},
    addEventListener() {},
    removeEventListener() {},
    getContext: () => ({ configure() {} }),
  };
  const browser = {
    self: { requestAnimationFrame() {}, cancelAnimationFrame() {} },
    navigator: { gpu: { getPreferredCanvasFormat: () => "rgba8unorm" } },
  };
  const absent = Object.keys(browser).filter((name) => !(name in globalThis));
  for (const name of absent) globalThis[name] = browser[name];
  const renderer = new WebGPURenderer({ device, canvas });
  await renderer.init();
  for (const name of absent) delete globalThis[name];
  return {
    parse: (code: string) =>
      renderer.backend.createNodeBuilder(null, renderer).parser.parseFunction(code),
    /** The value of each node, which must be a word. */
    compute: (nodes) =>
      checked(device, async () => {
        const words = TSL.instancedArray(nodes.length, "uint");
        renderer.compute(
          TSL.Fn(
            () => void nodes.forEach((node, index) => words.element(index).assign(node)),
          )().compute(1),
        );
        return [...new Uint32Array(await renderer.getArrayBufferAsync(words.value))];
      }),
  };
}
