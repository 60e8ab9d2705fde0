// What comes along when a spec is pasted from a chat, a web page or code. A parser reports these as
// something else, often many lines away.

export interface Slip {
  readonly offset: number;
  readonly message: string;
}

/** Quoted text, comments, and the free text of a description, where anything may stand. */
const FREE_TEXT =
  /"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|(?<=^|\s)#.*|(?<=^( *)(?:- )?(?:description|reason): ).*(?:\n\1 {3,}\S.*|\n\1 +[^\s-][^:\n]*$)*/gm;

const SLIPS: readonly [pattern: RegExp, message: string][] = [
  [/^ *(?:```|~~~)/gm, "this line is a Markdown code fence; remove it"],
  [
    /(?<=^|[\s,{[])\/[/*]/gm,
    "JSON and YAML have no // or /* comments; remove this one, or start it with #",
  ],
  [/[\u00a0\u2007\u202f]+/g, "this is a no-break space; replace it with an ordinary one"],
  [/[\u200b-\u200d\u2060\ufeff]+/g, "there is an invisible character here; remove it"],
  [/[\u201c\u201d\u2018\u2019]/g, "this is a curly quote; use a straight one"],
  [/\u2212/g, "this is a typographic minus sign; use a hyphen"],
];

/** The first of each kind on each line. */
export function slipsIn(text: string): Slip[] {
  const code = text.replace(FREE_TEXT, (free) => free.replace(/./g, " "));
  return SLIPS.flatMap(([pattern, message]) => {
    const lines = new Map<number, Slip>();
    for (const { index } of code.matchAll(pattern)) {
      const start = code.lastIndexOf("\n", index - 1);
      if (!lines.has(start)) lines.set(start, { offset: index, message });
    }
    return [...lines.values()];
  });
}
