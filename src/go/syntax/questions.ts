/** The questions that stand for reading a file, or a part of it. */
import { hashOf } from "../cache/hash.js";
import { defineQuestion, type Question } from "../cache/topic.js";
import type { OutlineEntry, SourceFile } from "./source-file.js";

export const TEXT = defineQuestion({
  name: "text",
  // A file that is too large has no text either, and differs from an empty one in its problem.
  ask: (file: SourceFile) => hashOf(file.text || JSON.stringify(file.problems())),
  describe: String,
});

export const IMPORTS = defineQuestion({
  name: "imports",
  ask: ({ imports }: SourceFile) => imports.map(({ name, path }) => [name?.name, path]),
});

/** The text of one declaration, wherever in the file it stands. */
export const DECLARATION = textQuestion("declaration", (file, entry) => file.text.slice(entry.start, entry.end));

/** The same without a function's body. */
export const HEADER = textQuestion("header", (file, { start, end, bodySpan }) =>
  file.text.slice(start, bodySpan ? bodySpan.start + 1 : end),
);

function textQuestion(
  name: string,
  textOf: (file: SourceFile, entry: OutlineEntry) => string,
): Question<SourceFile, string> {
  const ask = (file: SourceFile, id: string): string => {
    const entry = file.entryWithId(id);
    return entry ? textOf(file, entry) : "";
  };
  return defineQuestion({ name, ask, describe: String });
}
