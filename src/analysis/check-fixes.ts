/** A fix is offered only if, applied in memory, it parses, removes its finding and brings no new one. */
import { overlayTree } from "../go/packages/memory-tree.js";
import type { SourceFile } from "../go/syntax/source-file.js";
import { applyEdits } from "./apply-edits.js";
import type { Finding } from "./finding.js";
import { Inspector, type Sources } from "./inspector.js";
import type { Settings } from "./settings.js";

/** One declaration's findings. */
export interface Findings {
  readonly file: SourceFile;
  /** Among the declarations of its file. */
  readonly position: number;
  readonly findings: readonly Finding[];
}

interface Trial {
  readonly group: Findings;
  readonly finding: Finding;
}

/** Each round costs a new look at the program, so a declaration with more fixes than this keeps only the first ones. */
const MAX_ROUNDS = 12;

/** The findings, less the fixes that fail. One round tries one fix in each declaration. */
export function withCheckedFixes(groups: readonly Findings[], sources: Sources, settings: Settings): Finding[] {
  const passed = new Set<Finding>();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const trials = groups.flatMap((group) => {
      const finding = group.findings.filter(({ fix }) => fix)[round];
      return finding ? [{ group, finding }] : [];
    });
    if (trials.length === 0) break;
    for (const { finding } of successes(trials, sources, settings)) passed.add(finding);
  }
  return groups.flatMap(({ findings }) =>
    findings.map((finding) => {
      const { fix, advice, ...bare } = finding;
      return passed.has(finding) ? { ...bare, fix } : { ...bare, ...(advice && { advice }) };
    }),
  );
}

function successes(trials: readonly Trial[], sources: Sources, settings: Settings): Trial[] {
  const byFile = new Map<SourceFile, Trial[]>();
  for (const trial of trials) byFile.set(trial.group.file, [...(byFile.get(trial.group.file) ?? []), trial]);
  const texts = [...byFile].map(([file, own]) => [file.path, applyEdits(file.text, editsOf(own))]);
  const inspector = new Inspector({ ...sources, tree: overlayTree(sources.tree, Object.fromEntries(texts)) }, settings);
  return [...byFile].flatMap(([file, own]) => {
    inspector.trimMemory();
    const opened = inspector.program.open(file.path);
    const declarations = opened ? inspector.program.declarationsOf(opened) : [];
    return own.filter(({ group, finding }) => {
      const declaration = declarations.length === file.decls.length ? declarations[group.position] : undefined;
      if (!declaration || (declaration.node.kind === "FuncDecl" && !declaration.file.bodyOf(declaration.node)))
        return false;
      const after = inspector.inspect(declaration).problems;
      const count = (list: readonly { rule: string }[], rule: string): number =>
        list.filter((it) => it.rule === rule).length;
      const grew = after.some(({ rule }) => count(after, rule) > count(group.findings, rule));
      return !grew && count(after, finding.rule) < count(group.findings, finding.rule);
    });
  });
}

/** Two fixes may add the same import. */
function editsOf(trials: readonly Trial[]): NonNullable<Finding["fix"]>["edits"] {
  const edits = trials.flatMap(({ finding }) => finding.fix?.edits ?? []);
  return [...new Map(edits.map((edit) => [JSON.stringify(edit), edit])).values()];
}
