import type { Finding } from "../analysis/finding.js";
import type { ChangedFiles } from "./changed-files.js";
import { blockAdding, blockDeleting, lineAfter } from "./diff.js";
import { type Likeness, pairUp } from "./pair-up.js";

/** A finding of either version, described so that the two can be compared. */
interface Sighting {
  readonly finding: Finding;
  /** At the head. */
  readonly path: string;
  /** The head's line where the line was kept, or else the block that changed it. */
  readonly spot: string;
  /** Its line was added, or went with code that was taken out rather than rewritten. */
  readonly mayHaveMoved: boolean;
}

const key = (...parts: readonly (string | number)[]): string => parts.join("\0");

/** scope.ts must take in all that these can pair. */
const LIKENESSES: readonly Likeness<Sighting>[] = [
  // First, because an equal line that is added above an old one takes over its subject.
  ({ finding, path, spot }) =>
    spot.startsWith("line") ? key(finding.rule, finding.declaration, path, spot, finding.column) : undefined,
  ({ finding, path }) => key(finding.rule, finding.declaration, finding.subject, path),
  // The declaration moved to another file.
  ({ finding }) => key(finding.rule, finding.declaration, finding.subject),
  // The declaration was renamed.
  ({ finding, path, spot }) => key(finding.rule, finding.subject, path, spot),
  // The line was edited, and the mistake stayed.
  ({ finding, path, spot }) => key(finding.rule, finding.declaration, path, spot),
  // The code moved to another declaration.
  ({ finding, mayHaveMoved }) => (mayHaveMoved ? key(finding.rule, finding.subject) : undefined),
];

/**
 * The findings of the head that the merge base had too. One old finding excuses one new one, so a copy is new. So is
 * one whose confidence has risen to high, since a doubt that stood in its way is gone.
 */
export function inheritedFindings(
  atHead: readonly Finding[],
  atBase: readonly Finding[],
  files: ChangedFiles,
): Set<Finding> {
  return new Set(earlierSelves(atHead, atBase, files).keys());
}

/** For each of `inheritedFindings`, what it was in the merge base. */
export function earlierSelves(
  atHead: readonly Finding[],
  atBase: readonly Finding[],
  files: ChangedFiles,
): Map<Finding, Finding> {
  const now = atHead.map((finding): Sighting => {
    const { path, line } = finding;
    const block = blockAdding(files.blocks(path), line);
    return { finding, path, spot: block ? `block ${block.newStart}` : `line ${line}`, mayHaveMoved: !!block };
  });
  const before = atBase.map((finding): Sighting => {
    const path = files.headPathOf(finding.path);
    const blocks = files.blocks(path);
    const block = blockDeleting(blocks, finding.line);
    const spot = block ? `block ${block.newStart}` : `line ${lineAfter(blocks, finding.line)}`;
    return { finding, path, spot, mayHaveMoved: !!block && block.deleted > block.added };
  });
  const isSure = ({ finding }: Sighting): boolean => finding.confidence === "high";
  const sure = pairUp(now.filter(isSure), before.filter(isSure), LIKENESSES);
  const taken = new Set(sure.values());
  const unsure = pairUp(
    now.filter((it) => !isSure(it)),
    before.filter((it) => !taken.has(it)),
    LIKENESSES,
  );
  return new Map([...sure, ...unsure].map(([atHead, atBase]) => [atHead.finding, atBase.finding]));
}
