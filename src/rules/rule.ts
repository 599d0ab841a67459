import type { DeclarationFlow } from "../go/flow/declaration-flow.js";
import type { Flow } from "../go/flow/flow.js";
import type { Span } from "../go/syntax/ast.js";
import type { SourceFile } from "../go/syntax/source-file.js";
import type { Level, Link } from "./catalog.js";
import type { Code } from "./code.js";

/** Replaces a span of the declaration's file. Line ends are `\n`, whatever the file has. */
export interface Replacement extends Span {
  readonly text: string;
}

export interface FixDraft {
  readonly description: string;
  readonly replacements: readonly Replacement[];
  readonly addsImport?: boolean;
}

export interface TraceEntry {
  readonly file: SourceFile;
  readonly at: Span;
  readonly message: string;
}

/** A finding before the configuration, suppression comments and the check of its fix have had their say. */
export interface Problem {
  readonly rule: string;
  readonly level: Level;
  readonly at: Span;
  readonly title: string;
  readonly detail: string;
  readonly trace: readonly TraceEntry[];
  /** Where the rule's first link is not the best one. */
  readonly link?: Link | undefined;
  /** Called only for problems that are reported. */
  readonly fix?: () => FixDraft | undefined;
  /** The change in words, for where there is no safe edit. */
  readonly advice?: string;
}

/** One top-level declaration, and all that can be asked about it. */
export interface RuleContext {
  readonly code: Code;
  readonly own: DeclarationFlow;
  /** Leads to other declarations. */
  readonly flow: Flow;
  /** Whether a problem of this level could be reported. It lets a rule spare the work for notes. */
  wants(rule: string, level: Level): boolean;
}

export interface Check {
  /** The rules that it reports under. */
  readonly rules: readonly string[];
  run(context: RuleContext): Iterable<Problem>;
}
