/** Code whose line breaks are not yet chosen. */
export type Code =
  | string
  | { readonly head: string; readonly items: readonly Code[] }
  | { readonly terms: readonly Code[]; readonly operators: readonly string[] };

export const WIDTH = 100;

export function flat(code: Code): string {
  if (typeof code === "string") return code;
  if ("head" in code) return `${code.head}(${code.items.map(flat).join(", ")})`;
  return code.terms
    .map((term, index) => (index > 0 ? `${code.operators[index - 1]} ${flat(term)}` : flat(term)))
    .join(" ");
}

/** One line if it fits. Otherwise a line for each argument, or for as many terms as fit. */
export function layOut(indent: string, before: string, code: Code, after: string): string[] {
  const line = indent + before + flat(code) + after;
  if (line.length <= WIDTH || typeof code === "string") return [line];
  const inner = `${indent}  `;
  if ("head" in code) {
    const last = code.items.length - 1;
    if (last === 0) return layOut(indent, `${before}${code.head}(`, code.items[0], `)${after}`);
    return [
      `${indent}${before}${code.head}(`,
      ...code.items.flatMap((item, index) =>
        layOut(inner, "", item, index < last ? "," : `)${after}`),
      ),
    ];
  }
  const lines: string[] = [];
  code.terms.forEach((term, index) => {
    const lead = index > 0 ? `${code.operators[index - 1]} ` : before;
    const end = index === code.terms.length - 1 ? after : "";
    const joined = `${lines.at(-1)} ${lead}${flat(term)}${end}`;
    if (index > 0 && joined.length <= WIDTH) lines[lines.length - 1] = joined;
    else lines.push(...layOut(index > 0 ? `${inner}  ` : indent, lead, term, end));
  });
  return lines;
}
