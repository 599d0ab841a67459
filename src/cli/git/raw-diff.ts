/** Git's `--raw` list of the files that differ. */
import { isReadByAnalysis } from "../../analysis/inputs.js";

export interface RawChange {
  /** For a removed file, where it was. */
  readonly path: string;
  /** Absent for a new file, and for one that was a link or a submodule. */
  readonly before?: { readonly path: string; readonly blob: string } | undefined;
  /** Likewise for a removed file. For a file of the working tree it may be all zeros. */
  readonly blob?: string | undefined;
}

export const RAW_DIFF_FLAGS = ["--raw", "-z", "--no-abbrev", "--find-renames", "--ignore-submodules"];

const REGULAR_FILE_MODE = /^100/;
/** `:oldMode newMode oldBlob newBlob status`, then the path, then for a rename the new path. */
const RECORD = /:(\d+) (\d+) (\w+) (\w+) (?:R\d*\0([^\0]+)|\w+)\0([^\0]+)\0/g;

/** Only the files that the analysis reads. */
export function parseRawDiff(output: Buffer): RawChange[] {
  return [...output.toString().matchAll(RECORD)]
    .map(([, oldMode = "", mode = "", oldBlob = "", blob, oldPath, path = ""]) => ({
      path,
      before: REGULAR_FILE_MODE.test(oldMode) ? { path: oldPath ?? path, blob: oldBlob } : undefined,
      blob: REGULAR_FILE_MODE.test(mode) ? blob : undefined,
    }))
    .filter(({ path, before }) => isReadByAnalysis(path) || isReadByAnalysis(before?.path ?? ""));
}
