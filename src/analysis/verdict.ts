/** All that the rules make of one declaration. A stored verdict spares parsing it. */
import { shortened } from "../go/cache/hash.js";
import type { SourceFile } from "../go/syntax/source-file.js";
import type { Address } from "../go/types/address.js";
import { withCheckedFixes } from "./check-fixes.js";
import type { Finding } from "./finding.js";
import type { Inspector } from "./inspector.js";
import type { RatedProblem } from "./levels.js";
import type { CheckedFinding } from "./report.js";
import type { AnalysisRequest } from "./request.js";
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

/** Gives a function for the verdicts under a request's settings. It throws what the analysis throws. */
export function verdictsOf(inspector: Inspector, request: AnalysisRequest): (address: Address) => Verdict {
  const { preset, confidence, rules } = request.settings;
  const { omitsFixes = false } = request;
  const settings = shortened(JSON.stringify([preset, confidence, Object.entries(rules).sort()]));
  return (address) => {
    const shelf = inspector.flow.results.shelf(address[0]);
    const get = (kind: string, compute: () => Verdict) => shelf.get(`${kind} ${settings} ${address[1]}`, compute).value;
    const full = (): Verdict => judge(inspector, address, false);
    if (!omitsFixes) return get("verdict", full);
    // The base of one pull request is often the head of an earlier one.
    return (
      shelf.find<Verdict>(`verdict ${settings} ${address[1]}`)?.value ??
      get("verdict-without-fixes", () => judge(inspector, address, true))
    );
  };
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
