import { describe, expect, it } from "vitest";
import { render } from "../../generator/index.js";
import { optimised } from "../backends/direct3d.js";
import { read } from "../support/files.js";
import { need } from "../testers/availability.js";
import { HAND_WRITTEN, slotsOfCall, slotsOfRecord } from "./record-slots.js";

describe("FXC's slots for a record", () => {
  it.for(HAND_WRITTEN)(
    "a fast $name costs no more than one written by hand",
    async (record, context) => {
      await need(optimised, context);
      const [[, library]] = await render({
        specs: ["spec/examples"],
        formats: [record.name],
        targets: ["hlsl"],
        precision: "fast",
      });
      const [ours, theirs] = await Promise.all(
        [library, record.library].map((each) => slotsOfRecord(each, record)),
      );
      expect(ours[0], "pack").toBeLessThanOrEqual(theirs[0]);
      expect(ours[1], "unpack").toBeLessThanOrEqual(theirs[1]);
    },
  );

  it("one field's unpack costs what a format of that one channel does", async (context) => {
    await need(optimised, context);
    const field = await slotsOfCall(
      read("generated/examples/hlsl/g_buffer.hlsli"),
      "uint4",
      "float",
      "unpack_g_buffer_metallic(value)",
    );
    expect(field).toBeLessThanOrEqual(
      await slotsOfCall(
        read("generated/hlsl/r8_unorm.hlsli"),
        "uint",
        "float",
        "unpack_r8_unorm(value >> 8)",
      ),
    );
  });
});
