import { beforeAll, expect, test } from "vitest";
import { withCheckedFixes } from "../../src/analysis/check-fixes.js";
import { flowFor } from "../../src/analysis/flow-for.js";
import { Inspector } from "../../src/analysis/inspector.js";
import { DEFAULT_SETTINGS } from "../../src/analysis/settings.js";
import { toFindings } from "../../src/analysis/to-finding.js";
import { memoryTree } from "../../src/go/packages/memory-tree.js";
import { loadGrammar } from "../../src/go/syntax/parser.js";
import { GO_MOD } from "../rules/archive.js";

const TEXT = `package m

func Count() {
	counts := table()
	counts[0] = 1
}

func table() map[int]int { return nil }
`;

beforeAll(loadGrammar);

/** The finding on `Count`, after the check of a fix that replaces one piece of the file. */
function checked(old: string, text: string) {
  const tree = memoryTree({ "go.mod": GO_MOD, "a.go": TEXT });
  const inspector = new Inspector(flowFor({ tree, files: ["a.go"], settings: DEFAULT_SETTINGS }), DEFAULT_SETTINGS);
  const [declaration] = inspector.program.declarationsOf(inspector.program.open("a.go"));
  const start = TEXT.indexOf(old);
  const fix = () => ({ description: "Mend it", replacements: [{ start, end: start + old.length, text }] });
  const problems = inspector.inspect(declaration).problems.map((problem) => ({ ...problem, fix, advice: "In words" }));
  const findings = withCheckedFixes(
    inspector,
    declaration,
    toFindings(declaration, { problems, heldBack: [] }, () => true).findings,
  );
  expect(findings.map(({ rule }) => rule)).toEqual(["nil-map-write"]);
  return { fix: findings[0].fix?.description, advice: findings[0].advice };
}

test.each([
  ["in the declaration", ":= table()", ":= map[int]int{}"],
  ["in another function", "return nil", "return map[int]int{}"],
])("a fix that mends the mistake %s is offered in place of the advice", (_, old, text) => {
  expect(checked(old, text)).toEqual({ fix: "Mend it", advice: undefined });
});

test.each([
  ["leaves the finding", "[0]", "[1]"],
  ["does not parse", ":= table()", ":= map[int]int{"],
  ["brings another finding", "counts[0] = 1", "var p *int\n\t*p = len(counts)"],
  ["splits the declaration", "counts[0] = 1", "}\n\nfunc Other() {"],
])("a fix that %s gives way to the advice", (_, old, text) => {
  expect(checked(old, text)).toEqual({ fix: undefined, advice: "In words" });
});
