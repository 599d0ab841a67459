/** What about a file or a line limits the analysis. */
import { isTestFile } from "../../go/models/files.js";
import { DEFAULT_TARGET, targetFor } from "../../go/packages/build-target.js";
import type { Span } from "../../go/syntax/ast.js";
import type { SourceFile } from "../../go/syntax/source-file.js";
import type { Remark } from "./answer.js";

const IMPORTS_NAMED = 3;

export function fileRemarks(file: SourceFile, unresolvedImports: readonly string[]): Remark[] {
  const remarks = buildRemarks(file);
  if (isTestFile(file))
    remarks.push({
      kind: "test-file",
      message: "This is a test file. It is checked, but several rules report less in tests.",
    });
  if (unresolvedImports.length > 0) {
    const named = unresolvedImports.slice(0, IMPORTS_NAMED).map((path) => `\`${path}\``);
    const list = [...named, ...(unresolvedImports.length > IMPORTS_NAMED ? ["other imports"] : [])].join(", ");
    const message = `The source of ${list} is missing, so values from there are not checked; \`go mod download\` supplies it.`;
    remarks.push({ kind: "unresolved-imports", message });
  }
  return remarks;
}

/** A syntax error costs only the declaration that it is in, unless it is in the package clause. */
export function lineRemarks(file: SourceFile, line: number): Remark[] {
  const holdsLine = ({ start, end }: Span): boolean =>
    file.positionOf(start).line <= line && line <= file.positionOf(end).line;
  const entries = file.outline.filter(holdsLine);
  const problems = file.problems();
  const own = problems.find(
    ({ start }) =>
      file.packageName === undefined || entries.some((entry) => entry.start <= start && start <= entry.end),
  );
  const problem = own ?? problems[0];
  const remarks: Remark[] = [];
  // The value of a variable is analysed too, and can hold a function literal.
  if (!own && !entries.some(({ keyword }) => keyword === "func" || keyword === "var"))
    remarks.push({ kind: "outside-function", message: "The line is outside any function." });
  if (problem) {
    const cause = `line ${file.positionOf(problem.start).line}: ${problem.message}`;
    const message = own
      ? `This code does not parse, so it is not analysed (${cause}).`
      : `Another part of the file does not parse, and what it declares may be unknown (${cause}).`;
    remarks.push({ kind: own ? "unparsed" : "syntax-error-elsewhere", message });
  }
  return remarks;
}

/** Build constraints keep no file from being checked, but they decide which other files it sees. */
function buildRemarks(file: SourceFile): Remark[] {
  const target = targetFor(file);
  if (target === DEFAULT_TARGET) return [];
  const tags = target?.flipped.length ? ` with the tags \`${target.flipped.join(",")}\` switched` : "";
  const message = target
    ? `Build constraints exclude the file from the usual build. It is checked as part of ${target.system}/${target.architecture}${tags}.`
    : "Build constraints exclude the file from every build. It is checked all the same, but no other file sees it.";
  return [{ kind: "build-constraints", message }];
}
