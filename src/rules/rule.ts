import type { DeclarationFlow, Flow, ModuleIndex } from "../go/engine.js";
import type { Span } from "../go/syntax/ast.js";
import type { SourceFile } from "../go/syntax/source-file.js";
import type { Confidence, Level } from "./catalog.js";
import type { CauseId } from "./causes.js";
import type { Code } from "./code.js";

/** Replaces a span of the declaration's file. Line ends are `\n`, whatever the file has. */
export interface Replacement extends Span {
  readonly text: string;
}

export interface FixDraft {
  readonly description: string;
  readonly replacements: readonly Replacement[];
  readonly addsImport?: boolean;
  /** Only the author can tell whether it is right, so it is shown and never applied. */
  readonly isSketch?: boolean;
}

export interface TraceEntry {
  readonly file: SourceFile;
  readonly at: Span;
  readonly message: string;
}

/** A finding before the configuration, suppression comments and the check of its fix have had their say. */
export interface Problem {
  readonly rule: string;
  /** Picks the links and the entry of the FAQ. */
  readonly cause: CauseId;
  readonly level: Level;
  /** Without it, a note is `low` and all else is `high`. Only a `high` problem may have another level than `note`. */
  readonly confidence?: Confidence;
  /** It rests on what other code believes, so one new nil test elsewhere can create it. */
  readonly restsOnBelief?: boolean;
  readonly at: Span;
  readonly title: string;
  readonly detail: string;
  readonly trace: readonly TraceEntry[];
  /** Adds evidence from other declarations. Called only for problems that are reported. */
  readonly elaborate?: () => Pick<Problem, "detail" | "trace">;
  /** Called only for problems that are reported. */
  readonly fix?: () => FixDraft | undefined;
  /** The change in words, for where there is no safe edit. */
  readonly advice?: string;
  /** The advice as lines of Go. Called only for problems that are reported. */
  readonly sketch?: () => readonly string[] | undefined;
}

/** What the judge made of one candidate, also of one that is not reported. */
export interface Judgement {
  readonly rule: string;
  readonly at: Span;
  /** The kind of source that the nil comes from, and the class of that evidence. */
  readonly source: string;
  readonly class: string;
  readonly trace: readonly TraceEntry[];
  /** What on the way may keep the nil from its use. */
  readonly doubts: readonly TraceEntry[];
  /** Each signal that the judge asked for on its way to the row. */
  readonly signals: readonly { readonly name: string; readonly meaning: string; readonly holds: boolean }[];
  /** The id of the row that decided, and that row's reason as a sentence. */
  readonly row: string;
  readonly reason: string;
  /** `none` is never reported. */
  readonly confidence: Confidence | "none";
}

/** One top-level declaration, and all that can be asked about it. */
export interface RuleContext {
  readonly code: Code;
  readonly own: DeclarationFlow;
  /** Leads to other declarations. */
  readonly flow: Flow;
  readonly index: ModuleIndex;
  /** Whether a problem of this level could be reported. It lets a rule spare the work for notes. */
  wants(rule: string, level: Level): boolean;
  /** False where only a problem of high confidence that rests on no belief could be reported. */
  wantsAllAt(span: Span): boolean;
}

export interface Check {
  /** The rules that it reports under. */
  readonly rules: readonly string[];
  run(context: RuleContext): Iterable<Problem>;
  /** For a check that has a judge: every candidate, with the reasons for its verdict. */
  explain?(context: RuleContext): Iterable<Judgement>;
}
