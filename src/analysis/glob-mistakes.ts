/** Entries of `exclude` that are written in another language than globs, and so would match nothing. */

/** `foo.*` and `*.*.go` are globs. A `.*` that starts a name is not, since Go never builds a name that starts with a dot. */
const REGULAR_EXPRESSION = /^(?:\^|\\\.|_.*\\\.)|\$$|(?:^|[/_(|-])\.[*+]|\.[*+].*\\\.|\.[*+][_/]|\\[dws][*+]|\(\?/;
const WINDOWS_PATH = /\\[\p{L}\d_]|\w\\\*/u;

export interface GlobMistake {
  /** Completes a sentence that starts with the entry. */
  readonly complaint: string;
  readonly suggestion: string | undefined;
}

export function globMistake(entry: string): GlobMistake | undefined {
  if (REGULAR_EXPRESSION.test(entry))
    return { complaint: "is a regular expression, not a glob", suggestion: globFor(entry) };
  if (WINDOWS_PATH.test(entry))
    return { complaint: "has `\\` between its folders", suggestion: entry.replaceAll("\\", "/") };
  if (/^(?:\.\.\/|[a-z]:\/)/i.test(entry)) return { complaint: "leads out of the repository", suggestion: undefined };
  return undefined;
}

/** Undefined for an expression with more than anchors, wildcards, choices and escaped dots. */
function globFor(expression: string): string | undefined {
  const glob = expression
    .replace(/^(?:\(\^\|\/\)|\^?\.\*\/)/, "**/")
    .replace(/\((?:\/\|\$|\$\|\/)\)$|\$$/, "")
    .replace(/^\^/, "")
    .replace(/\/\.[*+]$/, "/**")
    .replace(/\.[*+]/g, "*")
    .replace(/\\([./])/g, "$1")
    .replace(/\((?:\?:)?([^()]*\|[^()]*)\)/g, (_, choices: string) => `{${choices.replaceAll("|", ",")}}`)
    .replace(/^[._]/, "*$&");
  return /[\\^$+?()|]/.test(glob) ? undefined : glob;
}
