import type { Finding } from "../../analysis/finding.js";
import type { FullReport } from "../../analysis/report.js";
import { isReportablePath } from "../../analysis/reportable.js";
import type { SourceTree } from "../../go/packages/source-tree.js";
import { ChangedFiles } from "../../review/changed-files.js";
import { earlierSelves } from "../../review/inherited.js";
import type { CommitChange } from "./commit-reader.js";
import type { Commit } from "./commits.js";
import { type Ending, endingOf } from "./ending.js";
import type { ReplayedComment, Reviewer } from "./review-commit.js";

/** The commit is unknown where the finding vanished through a change in other files. */
export type Fate = { readonly kind: "open" } | { readonly kind: Ending; readonly commit: Commit | undefined };

/** Follows the finding of each comment through later commits, until one of them ends it. */
export class Follower {
  /** Each finding as it was last seen. */
  readonly #open = new Map<ReplayedComment, Finding>();
  readonly #fates = new Map<ReplayedComment, Fate>();

  constructor(private readonly reviewer: Reviewer) {}

  get isIdle(): boolean {
    return this.#open.size === 0;
  }

  add(comment: ReplayedComment): void {
    this.#open.set(comment, comment.finding);
  }

  fateOf(comment: ReplayedComment): Fate {
    return this.#fates.get(comment) ?? { kind: "open" };
  }

  /** The comments whose finding has its place, or a step of its trace, in one of these files. */
  concernedBy(paths: readonly string[]): [ReplayedComment, Finding][] {
    return [...this.#open].filter(([, finding]) =>
      [finding, ...finding.trace].some(({ path }) => paths.includes(path)),
    );
  }

  /** Call it for each commit in turn, before the comments on that commit are added. */
  async pass(commit: Commit, { tree, base, changes }: CommitChange): Promise<void> {
    const concerned = this.concernedBy(changes.map(({ path, previousPath }) => previousPath ?? path));
    if (concerned.length === 0) return;
    const files = new ChangedFiles(tree, base, changes);
    const paths = concerned.map(([, { path }]) => path);
    const headPaths = paths.map((path) => files.headPathOf(path));
    const compare = async (basePaths: readonly string[], headPaths: readonly string[]) => {
      const [before, after] = [await this.#analyze(base, basePaths), await this.#analyze(tree, headPaths)];
      const selves = earlierSelves(after.findings, before.findings, files);
      const successors = new Map([...selves].map(([now, earlier]) => [earlier, now]));
      return concerned.map(([comment, last]) => {
        const finding = before.findings.find(isSame(last));
        return { comment, finding, successor: finding && successors.get(finding), unread: after.unread };
      });
    };
    const near = await compare(paths, headPaths);
    // The code may have moved to any other changed file.
    const isLost = near.some(({ finding, successor }) => finding && !successor);
    const followed = isLost ? await compare([...paths, ...files.basePaths], [...headPaths, ...files.paths]) : near;

    for (const { comment, finding, successor, unread } of followed) {
      if (successor) this.#open.set(comment, successor);
      else if (!finding) this.#end(comment, "vanished", undefined);
      else {
        const isUnread = [finding, ...finding.trace].some(({ path }) => unread.has(files.headPathOf(path)));
        this.#end(comment, isUnread ? "vanished" : endingOf(finding, files), commit);
      }
    }
  }

  async #analyze(tree: SourceTree, wanted: readonly string[]): Promise<Analysis> {
    const { engine, settings, modules, parseCache, cache } = this.reviewer;
    const files = [...new Set(wanted)].filter((path) => tree.read(path));
    // A finding that has only become less certain is still there.
    const request = { tree, files, modules, parseCache, cache, settings: { ...settings, preset: "strict" as const } };
    const report: FullReport = await engine.analyze({ ...request, omitsFixes: true });
    const excluded = files.filter((path) => !isReportablePath(path, settings));
    return {
      findings: report.findings.map((finding) => ({ ...finding, confidence: "high" })),
      unread: new Set([...report.skipped.map(({ path }) => path), ...(report.generated ?? []), ...excluded]),
    };
  }

  #end(comment: ReplayedComment, kind: Ending, commit: Commit | undefined): void {
    this.#open.delete(comment);
    this.#fates.set(comment, { kind, commit });
  }
}

interface Analysis {
  readonly findings: readonly Finding[];
  /** The files whose silence proves nothing. */
  readonly unread: ReadonlySet<string>;
}

/** For a file that has not changed since. */
function isSame(last: Finding): (finding: Finding) => boolean {
  return (finding) => (["path", "line", "column", "rule"] as const).every((key) => finding[key] === last[key]);
}
