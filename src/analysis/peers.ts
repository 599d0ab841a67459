/** The rules that report what another linter reports. An author who has answered that linter is not asked again. */

const STATICCHECK: Readonly<Record<string, string>> = {
  S1009: "redundant-nil-check",
  S1031: "redundant-nil-check",
  SA1014: "non-pointer-target",
  SA4005: "lost-receiver-write",
  SA4020: "unreachable-type-case",
  SA4023: "impossible-nil-check",
  SA4031: "impossible-nil-check",
  SA5000: "nil-map-write",
  SA5001: "use-before-error-check",
  SA5010: "impossible-assertion",
  SA5011: "nil-deref",
};

/** By their names in golangci-lint. */
const LINTERS = new Map([
  ["errcheck", ["unchecked-assertion"]],
  ["errorlint", ["wrapped-error-assertion"]],
  ["forcetypeassert", ["unchecked-assertion"]],
  ["gosimple", ["redundant-nil-check"]],
  [
    "govet",
    [
      ...["nil-deref", "nil-map-write", "nil-channel", "impossible-nil-check", "use-before-error-check"],
      ...["impossible-assertion", "non-pointer-target", "shadowed-error", "lost-receiver-write"],
    ],
  ],
  ["nilaway", ["nil-deref", "nil-map-write", "use-before-error-check"]],
  ["nilerr", ["nil-error-return"]],
  ["nilnesserr", ["nil-error-return"]],
]);

/** Each name is a check of staticcheck's, or the start of some followed by `*`. */
export function rulesOfChecks(names: readonly string[]): string[] {
  const covers = (name: string, check: string): boolean =>
    name.endsWith("*") ? check.startsWith(name.slice(0, -1)) : check === name;
  return Object.entries(STATICCHECK)
    .filter(([check]) => names.some((name) => covers(name.toUpperCase(), check)))
    .map(([, rule]) => rule);
}

/** `//nolint:staticcheck // SA1019` is about a deprecated name, so a check that the comment names narrows it down. */
export function rulesOfLinter(name: string, comment: string): readonly string[] {
  if (name === "staticcheck") return rulesOfChecks(comment.match(/\b(?:S|SA|ST|QF)\d{4}\b/g) ?? ["*"]);
  return LINTERS.get(name) ?? [];
}
