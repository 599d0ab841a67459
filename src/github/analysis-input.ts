/** What crosses to the thread that analyses. It names the source instead of holding it, so it stays small. */
import type { Settings } from "../analysis/settings.js";
import type { ChangeReport, FileChange } from "../review/change.js";

/** Blob hashes by path. */
export type Listing = ReadonlyMap<string, string>;

export interface AnalysisInput {
  /** Holds each blob in a file that is named by its hash. */
  readonly blobFolder: string;
  /** The head's Go files, with go.mod, go.sum, go.work and vendor/modules.txt. */
  readonly head: Listing;
  /** Where the merge base differs from the head; undefined for a file that it lacks. */
  readonly baseOverrides: ReadonlyMap<string, string | undefined>;
  readonly changes: readonly FileChange[];
  readonly settings: Settings;
  /** As in a `ChangeRequest`. */
  readonly wholeFiles?: boolean;
}

export type AnalysisOutput =
  | { readonly kind: "report"; readonly report: ChangeReport }
  /** These blobs were gone from the folder, or damaged. The caller fetches them again. */
  | { readonly kind: "lost-blobs"; readonly hashes: readonly string[] };
