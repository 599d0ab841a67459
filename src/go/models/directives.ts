/** The comments that the go tool reads. */
import { defineQuestion } from "../cache/topic.js";
import type { SourceFile } from "../syntax/source-file.js";

const HAS_DIRECTIVE = defineQuestion({
  name: "has-directive",
  ask: ({ text }: SourceFile, name) => new RegExp(`^//go:${name}\\s`, "m").test(text),
});

/** Whether `go generate` would run a command for this file. */
export function hasGenerateDirective(file: SourceFile): boolean {
  return file.topic.ask(HAS_DIRECTIVE, "generate");
}

/** Whether the linker may give a variable of this file its value. */
export function hasLinkname(file: SourceFile): boolean {
  return file.topic.ask(HAS_DIRECTIVE, "linkname");
}
