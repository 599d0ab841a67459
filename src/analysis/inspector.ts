import { ModuleIndex } from "../go/index/module-index.js";
import { isTestFile } from "../go/packages/folders.js";
import { parentFolder } from "../go/packages/paths.js";
import { Flow } from "../go/records/flow.js";
import type { Span } from "../go/syntax/ast.js";
import { withinEffort } from "../go/syntax/effort.js";
import type { SourceFile } from "../go/syntax/source-file.js";
import type { Declaration } from "../go/types/model.js";
import type { Program } from "../go/types/program.js";
import type { Confidence, Level } from "../rules/catalog.js";
import { CHECKS } from "../rules/checks.js";
import { Code } from "../rules/code.js";
import type { Check, Judgement, RuleContext } from "../rules/rule.js";
import { CONFIDENCES, confidenceAt, isAskedFor, isOff, type RatedProblem, rate } from "./levels.js";
import type { Settings } from "./settings.js";
import { silencersOf } from "./silencers.js";

/** Of files that neither wait for their turn nor belong to the package at hand, so many keep their flows and bodies. */
const MAX_IDLE_FILES = 8;
/** The others would probably be analysed again, so they are dropped only beyond this. */
const MAX_HELD_FILES = 200;

/** Each list is in source order, with the levels that the settings give. */
export interface Inspection {
  /** Those that are reported. */
  readonly problems: readonly RatedProblem[];
  /** Of medium confidence, where the settings do not ask for that. */
  readonly heldBack: readonly RatedProblem[];
  /** Those that a comment silences. */
  readonly silenced: readonly RatedProblem[];
  /** The `placeKey` of each comment that silences one. */
  readonly usedDirectives: readonly string[];
  readonly isCutShort: boolean;
}

/** Runs the rules on the declarations of one source tree. */
export class Inspector {
  readonly program: Program;
  private readonly index: ModuleIndex;
  private readonly checks: readonly Check[];
  private readonly filesInTree = new Map<string, boolean>();

  /** `flow` must have the same `noReturn` as the settings. */
  constructor(
    readonly flow: Flow,
    private readonly settings: Settings,
  ) {
    this.program = flow.program;
    this.index = new ModuleIndex(this.flow);
    this.checks = CHECKS.filter(({ rules }) => rules.some((rule) => !isOff(rule, settings)));
  }

  /** Outside `focus`, it may miss the problems that need a changed line to be reported. */
  inspect(declaration: Declaration, focus?: readonly Span[]): Inspection {
    const context = this.contextOf(declaration, focus);
    const found = new Map<string, RatedProblem>();
    const isThrough = withinEffort(() => {
      for (const check of this.checks) {
        for (const problem of check.run(context)) {
          const rated = rate(problem, this.settings);
          const key = `${problem.rule} ${problem.at.start} ${problem.at.end}`;
          if (this.isSought(rated.rule, rated.confidence) && isSurer(rated, found.get(key))) found.set(key, rated);
        }
      }
      return true;
    });
    const lists: Record<"problems" | "heldBack" | "silenced", RatedProblem[]> = {
      problems: [],
      heldBack: [],
      silenced: [],
    };
    const usedDirectives: string[] = [];
    for (const problem of [...found.values()].sort((a, b) => a.at.start - b.at.start)) {
      const silencers = silencersOf(declaration.file, problem);
      usedDirectives.push(...silencers);
      if (silencers.length > 0) lists.silenced.push(problem);
      else if (isAskedFor(problem.rule, problem.confidence, this.settings)) lists.problems.push(problem);
      else lists.heldBack.push(problem);
    }
    return { ...lists, usedDirectives, isCutShort: context.own.isCutShort || !isThrough };
  }

  explain(declaration: Declaration): Judgement[] {
    const context = this.contextOf(declaration);
    const judgements = withinEffort(() => CHECKS.flatMap((check) => [...(check.explain?.(context) ?? [])]));
    return (judgements ?? []).sort((a, b) => a.at.start - b.at.start);
  }

  private contextOf(declaration: Declaration, focus?: readonly Span[]): RuleContext {
    const own = this.flow.of(declaration);
    const wants = (rule: string, level: Level): boolean => this.isSought(rule, confidenceAt(level));
    const wantsAllAt = ({ start, end }: Span): boolean =>
      focus?.some((it) => it.start <= end && start <= it.end) ?? true;
    return { code: new Code(own.info), own, flow: this.flow, index: this.index, wants, wantsAllAt };
  }

  /** An inspector of the tree in which one file has another text. It knows nothing of what this one has worked out. */
  withText(path: string, text: string): Inspector {
    return new Inspector(new Flow(this.program.withText(path, text), this.settings), this.settings);
  }

  /** Frees what was learned of a file. No problem or flow of it may be used afterwards. */
  release(file: SourceFile): void {
    this.flow.release(file);
  }

  /** False for the files of other modules, which a reader could not open. */
  isInTree({ path }: SourceFile): boolean {
    const isThere = this.filesInTree.get(path) ?? this.program.tree.read(path) !== undefined;
    this.filesInTree.set(path, isThere);
    return isThere;
  }

  /** Call after each file of a long run, with those still to come. No problem or flow from before may be used afterwards. */
  trimMemory(finishedPath: string, waiting: ReadonlySet<string>): void {
    const held = [...this.program.heldFiles()];
    const isBeside = (path: string): boolean => parentFolder(path) === parentFolder(finishedPath) && !isTestFile(path);
    const idle = held.filter(({ path }) => !waiting.has(path) && !isBeside(path));
    const surplus = [...idle.slice(0, -MAX_IDLE_FILES), ...held.slice(0, -MAX_HELD_FILES)];
    for (const file of surplus) this.flow.release(file);
  }

  /** Problems of medium confidence are counted even where they are not reported. */
  private isSought(rule: string, confidence: Confidence): boolean {
    return !isOff(rule, this.settings) && (confidence === "medium" || isAskedFor(rule, confidence, this.settings));
  }
}

function isSurer(problem: RatedProblem, other: RatedProblem | undefined): boolean {
  return !other || CONFIDENCES.indexOf(problem.confidence) < CONFIDENCES.indexOf(other.confidence);
}
