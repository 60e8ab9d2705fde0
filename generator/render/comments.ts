// An explanation is needed only once, however often a template repeats the code that it explains.

function withoutRepeats(text: string, comments: RegExp): string {
  const seen = new Set<string>();
  return text.replace(comments, (comment) =>
    seen.size === seen.add(comment.replace(/\s+/g, " ")).size ? "" : comment,
  );
}

/** Leaves out each comment inside a function that an earlier one has. */
export function withoutRepeatedComments(text: string): string {
  return withoutRepeats(text, /(?:^ +(?:\/\/|;;) .*\n)+/gm);
}

/** Leaves out each comment above a definition that an earlier one has. */
export function withoutRepeatedHeadings(text: string): string {
  return withoutRepeats(text, /(?:^\/\/ .*\n)+/gm);
}
