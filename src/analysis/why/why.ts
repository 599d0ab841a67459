/** Answers "why is this line reported, or why not?" */
import { loadGrammar } from "../../go/syntax/parser.js";
import type { Range, TraceStep } from "../finding.js";
import { flowFor } from "../flow-for.js";
import type { AnalysisRequest } from "../request.js";
import { linesOf, nameOf } from "../to-finding.js";
import type { Answer, Question, Remark } from "./answer.js";
import { fileObstacles } from "./obstacles.js";
import { type Outcomes, outcomesOf } from "./outcomes.js";
import { fileRemarks, lineRemarks } from "./remarks.js";

const NEAREST_LINES = 3;

type Traced = Range & { readonly trace: readonly TraceStep[] };

/** Throws where the file cannot be read. It is analysed even if it would never be reported. */
export async function answer(
  question: Question,
  { tree, modules, settings }: Pick<AnalysisRequest, "tree" | "modules" | "settings">,
): Promise<Answer> {
  await loadGrammar();
  const { path, line } = question;
  const flow = flowFor({ tree, modules, settings, files: [path] });
  const { program } = flow;
  const opened = program.open(path);
  if (!opened) throw new Error(`cannot read ${path}`);
  const declarations = program
    .declarationsOf(opened)
    .filter((it) => linesOf(it).from <= line && line <= linesOf(it).to);
  const importPaths = [...new Set(opened.file.imports.map((spec) => spec.path))];
  const remarks: Remark[] = [
    ...fileObstacles(opened.file, settings),
    ...lineRemarks(opened.file, line),
    ...fileRemarks(
      opened.file,
      program.unresolvedImports(program.packageOf(opened.file).source.key, importPaths).sort(),
    ),
  ];
  const outcomes = declarations.flatMap((declaration) => {
    const name = `\`${nameOf(declaration)}\``;
    try {
      const found = outcomesOf(declaration, flow, settings);
      if (found.isCutShort)
        remarks.push({ kind: "cut-short", message: `${name} has too many paths to follow them all.` });
      return found;
    } catch (error) {
      remarks.push({
        kind: "fault",
        message: `nilbot failed on ${name}: ${error instanceof Error ? error.message : error}`,
      });
      return [];
    }
  });
  const found = select(question, outcomes);
  return { ...question, ...found, declaration: declarations.map(nameOf)[0], remarks: [...remarks, ...found.remarks] };
}

/** A step of a trace has no column, so a column picks among the uses. One that misses them all picks the whole line. */
function select(
  { path, line, column }: Question,
  outcomes: readonly Outcomes[],
): Omit<Answer, keyof Question | "declaration"> {
  const candidates = outcomes.flatMap((it) => it.candidates);
  const findings = outcomes.flatMap((it) => it.findings);
  const all: Traced[] = [...candidates, ...findings];
  const isUsedOnLine = (it: Range): boolean => it.line <= line && line <= it.endLine;
  const isOnLine = (it: Traced): boolean =>
    isUsedOnLine(it) || it.trace.some((step) => step.path === path && step.line === line);
  const isAtColumn = (it: Range): boolean =>
    column !== undefined &&
    isUsedOnLine(it) &&
    (it.line < line || it.column <= column) &&
    (line < it.endLine || column < it.endColumn);
  const isPicked = all.some(isAtColumn) ? isAtColumn : isOnLine;
  const isEmpty = !all.some(isPicked);
  const missesColumn = column !== undefined && !isEmpty && !all.some(isAtColumn);
  return {
    candidates: candidates.filter(isPicked).map((it) => ({ ...it, role: isUsedOnLine(it) ? "use" : "trace" })),
    findings: findings.filter(isPicked),
    nearestLines: isEmpty
      ? nearestTo(
          line,
          all.map((it) => it.line),
        )
      : [],
    remarks: missesColumn
      ? [{ kind: "column", message: `No use is at column ${column}, so the whole line is shown.` }]
      : [],
  };
}

function nearestTo(line: number, lines: readonly number[]): number[] {
  const byDistance = [...new Set(lines)].sort((a, b) => Math.abs(a - line) - Math.abs(b - line));
  return byDistance.slice(0, NEAREST_LINES).sort((a, b) => a - b);
}
