import { getFormat } from "../../generated/ts/index.js";
import type { KernelSpeed } from "./kernels.js";

const SERIES = [
  { key: "allocated", label: "allocated arrays", color: "#1f6fb2" },
  { key: "ordinary", label: "ordinary arrays", color: "#7fb3dc" },
  { key: "plain", label: "without WebAssembly", color: "#b9bec4" },
] as const;

const [LEFT, TOP, PANEL, GAP, BAR, ROW] = [130, 84, 300, 40, 11, 46];

/** A bar chart of the kernels' speeds on data in [0, 1], as SVG. */
export function drawChart(all: readonly KernelSpeed[]): string {
  const speeds = all.filter(({ set }) => set === "[0, 1]");
  const formats = [...new Set(speeds.map(({ format }) => format))];
  const unit = PANEL / (Math.max(1, ...speeds.map(({ allocated }) => allocated.median)) + 0.15);
  const bottom = TOP + formats.length * ROW;
  const text = (x: number, y: number, content: string, attributes = ""): string =>
    `<text x="${x.toFixed(0)}" y="${y}"${attributes}>${content}</text>`;
  const rectangle = (x: number, y: number, width: number, color: string): string =>
    `<rect x="${x}" y="${y}" width="${width.toFixed(1)}" height="${BAR - 1}" fill="${color}"/>`;

  const panels = (["pack", "unpack"] as const).flatMap((direction, panel) => {
    const x = LEFT + panel * (PANEL + GAP);
    const bars = speeds
      .filter((speed) => speed.direction === direction)
      .flatMap((speed, row) =>
        SERIES.flatMap(({ key, color }, index) => {
          const [y, { median }] = [TOP + row * ROW + index * BAR, speed[key]];
          return [
            rectangle(x, y, median * unit, color),
            text(x + median * unit + 4, y + 9, median.toFixed(2), ' font-size="10"'),
          ];
        }),
      );
    return [
      text(x, TOP - 12, direction, ' font-weight="bold"'),
      `<path d="M${(x + unit).toFixed(1)} ${TOP - 6}V${bottom - 6}" stroke="#b9bec4" stroke-dasharray="3"/>`,
      text(x + unit, bottom + 8, "copy", ' text-anchor="middle"'),
      ...bars,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${LEFT + 2 * PANEL + GAP + 10}" height="${bottom + 20}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      10,
      22,
      "Speed as a share of Float32Array.set, 2048 × 2048 texels in [0, 1]",
      ' font-size="14" font-weight="bold"',
    ),
    ...SERIES.flatMap(({ label, color }, index) => [
      rectangle(LEFT + index * 150, 37, 14, color),
      text(LEFT + index * 150 + 20, 46, label),
    ]),
    ...formats.map((format, row) =>
      text(
        LEFT - 8,
        TOP + row * ROW + 20,
        getFormat(format).webgpuTexture ?? format,
        ' text-anchor="end"',
      ),
    ),
    ...panels,
    "</svg>\n",
  ].join("\n");
}
