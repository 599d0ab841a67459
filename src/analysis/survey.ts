/** What a report needs to know of a file beside its declarations' verdicts. A stored one spares reading the file. */

import { joinKey } from "../go/cache/key.js";
import { isGenerated } from "../go/models/files.js";
import { parentFolder } from "../go/packages/paths.js";
import type { Flow } from "../go/records/flow.js";
import { nameOf } from "../go/syntax/entry-ids.js";
import type { OutlineEntry, SourceFile, SyntaxProblem } from "../go/syntax/source-file.js";
import type { Program } from "../go/types/program.js";
import { linesOfSpan } from "./line-range.js";
import type { DirectiveProblem } from "./report.js";
import type { LineRange } from "./request.js";
import { directiveProblemsOf } from "./silencers.js";

export interface Survey {
  /** Of its declarations' addresses. */
  readonly shelf: string;
  readonly packageKey: string;
  readonly importPaths: readonly string[];
  readonly length: number;
  readonly isGenerated: boolean;
  readonly declarations: readonly SurveyedDeclaration[];
  /** The first one outside the declarations. */
  readonly syntaxError: ParseError | undefined;
  /** Every sound directive is listed as unused. */
  readonly directives: readonly DirectiveProblem[];
}

export interface SurveyedDeclaration extends LineRange {
  readonly id: string;
  /** As findings give it. */
  readonly name: string;
}

export interface ParseError {
  readonly line: number;
  readonly message: string;
}

/** Undefined where the file cannot be read. */
export function surveyOf({ program, results }: Flow, path: string): Survey | undefined {
  const shelf = results.shelf(joinKey(["survey", program.importPathOf(parentFolder(path)), path]));
  return shelf.get("survey", () => survey(program, path) ?? null).value ?? undefined;
}

export function syntaxErrorAt(file: SourceFile, { start, message }: SyntaxProblem): ParseError {
  return { line: file.positionOf(start).line, message };
}

function survey(program: Program, path: string): Survey | undefined {
  const file = program.read(path);
  if (!file) return undefined;
  const owner = program.packageOf(file);
  const outline = isGenerated(file) ? [] : file.outline;
  const isDeclaration = ({ keyword }: OutlineEntry): boolean => keyword !== undefined && keyword !== "import";
  const others = outline.filter((entry) => !isDeclaration(entry));
  const [problem] = file.packageName ? others.flatMap((entry) => file.problemIn(entry) ?? []) : file.problems();
  return {
    shelf: owner.shelfOf(file),
    packageKey: owner.source.key,
    importPaths: file.imports.map((spec) => spec.path),
    length: file.text.length,
    isGenerated: isGenerated(file),
    declarations: outline.filter(isDeclaration).map((entry) => ({
      id: file.idAt(entry.start) ?? "",
      name: nameOf(entry),
      ...linesOfSpan(file, entry),
    })),
    syntaxError: problem && syntaxErrorAt(file, problem),
    directives: isGenerated(file) ? [] : directiveProblemsOf(file),
  };
}
