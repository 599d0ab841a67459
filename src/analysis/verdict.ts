/** All that the rules make of one declaration. A stored verdict spares parsing it. */
import { shortened } from "../go/cache/hash.js";
import type { SourceFile } from "../go/syntax/source-file.js";
import type { Address } from "../go/types/address.js";
import { withCheckedFixes } from "./check-fixes.js";
import type { Finding } from "./finding.js";
import type { Inspector } from "./inspector.js";
import type { RatedProblem } from "./levels.js";
import type { CheckedFinding } from "./report.js";
import type { AnalysisRequest, LineRange } from "./request.js";
import { type ParseError, syntaxErrorAt } from "./survey.js";
import { toFindings } from "./to-finding.js";

/** Most are empty. Those have no line number, so they hold wherever their declaration moves. */
export interface Verdict {
  readonly findings?: readonly CheckedFinding[];
  readonly heldBack?: readonly Finding[];
  readonly usedDirectives?: readonly string[];
  readonly isCutShort?: true;
  readonly syntaxError?: ParseError;
}

/** `focus` is the touched lines, counted from the declaration's first as 0. It throws what the analysis throws. */
export type VerdictAt = (address: Address, focus?: readonly LineRange[]) => Verdict;

export function verdictsOf(inspector: Inspector, request: AnalysisRequest): VerdictAt {
  const { preset, confidence, rules } = request.settings;
  const settings = shortened(JSON.stringify([preset, confidence, Object.entries(rules).sort()]));
  return (address, focus) => {
    const shelf = inspector.flow.results.shelf(address[0]);
    const nameOf = (kind: string): string => `${kind} ${settings} ${address[1]}`;
    if (focus) {
      const name = nameOf(`quiet ${focus.map(({ from, to }) => `${from}-${to}`)}`);
      if (shelf.get(name, () => isQuiet(inspector, address, focus)).value) return {};
    }
    if (!request.omitsFixes) return shelf.get(nameOf("verdict"), () => judge(inspector, address, false)).value;
    // The base of one pull request is often the head of an earlier one.
    const full = shelf.find<Verdict>(nameOf("verdict"));
    return (full ?? shelf.get(nameOf("bare-verdict"), () => judge(inspector, address, true))).value;
  };
}

/** Whether a first look finds nothing. What it does find may not be what the full one would, so that is left to `judge`. */
function isQuiet(inspector: Inspector, address: Address, focus: readonly LineRange[]): boolean {
  const declaration = inspector.program.declarationAt(address);
  if (!declaration) return false;
  const { file, node } = declaration;
  if (node.kind === "FuncDecl" && node.bodySpan && !file.bodyOf(node)) return false;
  const starts = [node.start, ...[...file.slice(node).matchAll(/\n/g)].map(({ index }) => node.start + index + 1)];
  const spans = focus.map(({ from, to }) => ({
    start: starts[from] ?? node.end,
    end: (starts[to + 1] ?? node.end + 1) - 1,
  }));
  const { problems, heldBack, isCutShort } = inspector.inspect(declaration, spans);
  return problems.length + heldBack.length === 0 && !isCutShort;
}

function judge(inspector: Inspector, address: Address, omitsFixes: boolean): Verdict {
  const { program } = inspector;
  const { file } = program.fileOn(address[0]) ?? {};
  const entry = file?.entryWithId(address[1]);
  if (!file || !entry) throw new Error("its file has changed during the run");
  const problem = file.problemIn(entry);
  const unparsed = problem && { syntaxError: syntaxErrorAt(file, problem) };
  const declaration = program.declarationAt(address);
  if (!declaration) return { ...unparsed };
  const { problems, heldBack, usedDirectives, isCutShort } = inspector.inspect(declaration);
  const verdict = { ...unparsed, ...(isCutShort && { isCutShort }) };
  if (problems.length + heldBack.length + usedDirectives.length === 0) return verdict;
  const isInTree = (other: SourceFile): boolean => other === file || inspector.isInTree(other);
  const found = toFindings(
    declaration,
    { problems: omitsFixes ? problems.map(withoutFix) : problems, heldBack },
    isInTree,
  );
  const findings = withCheckedFixes(inspector, declaration, found.findings);
  return { ...verdict, findings, heldBack: found.heldBack, usedDirectives };
}

function withoutFix({ fix: _fix, sketch: _sketch, elaborate: _elaborate, ...problem }: RatedProblem): RatedProblem {
  return problem;
}
