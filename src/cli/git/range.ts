export interface CommitRange {
  readonly from: string;
  readonly to: string;
}

/** `A..B` or `A...B`, in which git reads a missing side as HEAD. Undefined for a single ref, which cannot hold `..`. */
export function parseRange(text: string): CommitRange | undefined {
  const [from, to] = text.split(/\.\.\.?(.*)/s);
  return to === undefined ? undefined : { from: from || "HEAD", to: to || "HEAD" };
}
