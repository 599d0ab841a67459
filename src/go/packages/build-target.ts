import type { SourceFile } from "../syntax/source-file.js";
import { constraintOf, holds, nameTags, tagsIn } from "./constraints.js";
import { isPlatformTag, PLATFORMS, type Platform, platformHas } from "./platforms.js";

/** A platform and a set of build tags, which together select the files of every package. */
export interface BuildTarget extends Platform {
  /** The tags that differ from an ordinary build: set where they are not normally, and the reverse. */
  readonly flipped: readonly string[];
}

export const DEFAULT_TARGET: BuildTarget = { system: "linux", architecture: "amd64", flipped: [] };

const NEWEST_GO_MINOR = 27;
/** Every combination of them is tried. */
const MAX_FREE_TAGS = 6;

export function builds(file: SourceFile, target: BuildTarget): boolean {
  return holds(constraintOf(file), (tag) => isSet(tag, target));
}

/** False for a file whose name is enough to rule it out, such as `poll_windows.go` on Linux. */
export function mayBuild(path: string, target: BuildTarget): boolean {
  return nameTags(path).every((tag) => isSet(tag, target));
}

function isSet(tag: string, target: BuildTarget): boolean {
  return platformHas(target, tag) || isUsual(tag) !== target.flipped.includes(tag);
}

function isUsual(tag: string): boolean {
  return tag === "gc" || tag === "cgo" || (tag.startsWith("go1.") && Number(tag.slice(4)) <= NEWEST_GO_MINOR);
}

/** The most ordinary target that builds a file. Undefined for one that is in no build, like `//go:build ignore`. */
export function targetFor(file: SourceFile): BuildTarget | undefined {
  if (builds(file, DEFAULT_TARGET)) return DEFAULT_TARGET;
  const free = new Set(tagsIn(constraintOf(file)).filter((tag) => !isPlatformTag(tag) && tag !== "ignore"));
  for (const flipped of subsets([...free].slice(0, MAX_FREE_TAGS).sort())) {
    const platform = PLATFORMS.find((candidate) => builds(file, { ...candidate, flipped }));
    if (platform) return { ...platform, flipped };
  }
  return undefined;
}

/** The smallest first. */
function subsets(tags: readonly string[]): string[][] {
  const all: string[][] = [[]];
  for (const tag of tags) all.push(...all.map((set) => [...set, tag]));
  return all.sort((a, b) => a.length - b.length);
}
