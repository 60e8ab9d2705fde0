import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { aptRemedy, once, USES_OWN_GPU, type Runner } from "./backend.js";
import { jobOf, outputsOf } from "./compute.js";
import { packageRemedy } from "./versions.js";
import { dispatch } from "./webgpu.js";

export const SWIFTSHADER_ICD = "/usr/lib/chromium/vk_swiftshader_icd.json";

export interface DawnRunner extends Runner {
  device(): Promise<GPUDevice>;
}

interface Driver {
  readonly name: string;
  readonly remedy: string;
  readonly flags: string[];
  readonly request?: GPURequestAdapterOptions;
  /** What the adapter must call itself, so that no other driver is tested under this one's name. */
  readonly identity?: RegExp;
  prepare?(): void;
}

/** Dawn frees a device's driver along with the object that `create` returned. */
const instances: GPU[] = [];

/** The device, or else the remedy for its absence. */
async function open(driver: Driver): Promise<GPUDevice | string> {
  const remedy = packageRemedy("webgpu");
  if (remedy) return remedy;
  const dawn = await import("webgpu").catch(
    (error: Error) => `the webgpu package does not load here: ${error.message}`,
  );
  if (typeof dawn === "string") return dawn;
  Object.assign(globalThis, dawn.globals);
  // Mesa complains at every start without it.
  if (!USES_OWN_GPU) process.env.XDG_RUNTIME_DIR ??= tmpdir();
  driver.prepare?.();
  const gpu = dawn.create(driver.flags);
  const adapter = await gpu.requestAdapter(driver.request).catch(() => null);
  if (
    !adapter ||
    driver.identity?.test(`${adapter.info.device} ${adapter.info.description}`) === false
  )
    return driver.remedy;
  instances.push(gpu);
  return adapter.requestDevice({
    requiredFeatures: [...adapter.features].filter((name) =>
      /texture-formats|core-features/.test(name),
    ) as GPUFeatureName[],
  });
}

function dawnRunner(driver: Driver): DawnRunner {
  const opened = once(() => open(driver));
  const device = async (): Promise<GPUDevice> => {
    const result = await opened();
    if (typeof result === "string") throw new Error(`${driver.name} is missing: ${result}`);
    return result;
  };
  return {
    name: `WGSL on Dawn, ${driver.name}`,
    language: "wgsl",
    missing: () => opened().then((result) => (typeof result === "string" ? result : undefined)),
    device,
    run: async (program) =>
      outputsOf(program.passes, await dispatch(await device(), jobOf("wgsl", program))),
  };
}

const SOFTWARE: readonly Driver[] = [
  {
    name: "SwiftShader",
    remedy: aptRemedy("chromium-common libvulkan1"),
    flags: ["backend=vulkan"],
    identity: /swiftshader/i,
    prepare() {
      if (existsSync(SWIFTSHADER_ICD)) process.env.VK_ICD_FILENAMES ??= SWIFTSHADER_ICD;
    },
  },
  {
    name: "llvmpipe",
    remedy: aptRemedy("libegl1 libgles2 libgl1-mesa-dri"),
    flags: ["backend=opengles"],
    request: { featureLevel: "compatibility" },
    identity: /llvmpipe/i,
    prepare: () =>
      Object.assign(process.env, { EGL_PLATFORM: "surfaceless", LIBGL_ALWAYS_SOFTWARE: "1" }),
  },
];

const OWN_GPU: Driver = {
  name: "this machine's GPU",
  remedy: "install a driver that WebGPU supports",
  flags: [],
};

export const DAWN_RUNNERS: readonly DawnRunner[] = (USES_OWN_GPU ? [OWN_GPU] : SOFTWARE).map(
  dawnRunner,
);
