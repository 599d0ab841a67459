/** The comments that the go tool reads. */
import type { SourceFile } from "../syntax/source-file.js";

/** Whether `go generate` would run a command for this file. */
export function hasGenerateDirective({ text }: SourceFile): boolean {
  return /^\/\/go:generate\s/m.test(text);
}
