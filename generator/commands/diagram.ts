import type { ChannelInfo, FormatInfo } from "../../runtime/types.js";
import { range } from "../numbers.js";

export function channelLabel({ name, type, texel }: ChannelInfo): string {
  return `${name ?? (type === "exponent" ? "e" : "x")}${texel ?? ""}`;
}

/** The bit layout as boxes, a row for each 32-bit word, with the highest bit on the left. */
export function drawLayout({ channels, bytesPerBlock }: FormatInfo): string {
  const total = bytesPerBlock * 8;
  const cell = total <= 16 ? 3 : 2;
  const words = range(Math.ceil(total / 32)).map((word) => {
    const [start, end] = [word * 32, Math.min(word * 32 + 32, total)];
    const boxes = channels
      .map((channel) => ({
        channel,
        low: Math.max(channel.offset, start),
        high: Math.min(channel.offset + channel.bits, end) - 1,
      }))
      .filter(({ low, high }) => low <= high)
      .reverse()
      .map(({ channel, low, high }) => {
        const ends = low === high ? [`${low}`, ""] : [`${high}`, `${low}`];
        const label = channelLabel(channel);
        const width = Math.max(
          (high - low + 1) * cell - 1,
          ends.join(" ").trim().length,
          label.length,
        );
        return {
          numbers: ends[0] + ends[1].padStart(width - ends[0].length),
          edge: "─".repeat(width),
          text: label.padStart(Math.ceil((width + label.length) / 2)).padEnd(width),
        };
      });
    const row = (key: keyof (typeof boxes)[number], [left, middle, right]: string): string =>
      left + boxes.map((box) => box[key]).join(middle) + right;
    return [
      row("numbers", "   ").trimEnd(),
      row("edge", "┌┬┐"),
      row("text", "│││"),
      row("edge", "└┴┘"),
    ].join("\n");
  });
  return words.join("\n");
}
