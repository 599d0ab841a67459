/** The kinds of file that Go's conventions and its test libraries mark. */
import { defineQuestion } from "../cache/topic.js";
import { isTestFile as isTestPath } from "../packages/folders.js";
import type { SourceFile } from "../syntax/source-file.js";

const GENERATED_MARK = /^\/\/ Code generated .* DO NOT EDIT\.$/m;
const TEST_LIBRARY = /^testing$|\/(?:testify|ginkgo|gomega|gomock|quicktest)\b|^gotest\.tools\//;

export function isTestFile(file: Pick<SourceFile, "path">): boolean {
  return isTestPath(file.path);
}

const IMPORTS_TEST_LIBRARY = defineQuestion({
  name: "imports-test-library",
  ask: ({ imports }: SourceFile) => imports.some(({ path }) => TEST_LIBRARY.test(path)),
});

const IS_GENERATED = defineQuestion({ name: "is-generated", ask: ({ text }: SourceFile) => isGeneratedText(text) });

const IMPORTS_PATH = defineQuestion({
  name: "imports-path",
  ask: ({ imports }: SourceFile, importPath) => imports.some(({ path }) => path === importPath),
});

/** A test, or an ordinary file that imports a test library and so holds helpers or mocks. */
export function servesTests(file: SourceFile): boolean {
  return isTestFile(file) || file.topic.ask(IMPORTS_TEST_LIBRARY);
}

export function hasImport(file: SourceFile, importPath: string): boolean {
  return file.topic.ask(IMPORTS_PATH, importPath);
}

export function isGenerated(file: SourceFile): boolean {
  return file.topic.ask(IS_GENERATED);
}

/** Go's convention (https://go.dev/s/generatedcode): the mark is a whole line above the package clause. */
export function isGeneratedText(text: string): boolean {
  return GENERATED_MARK.test(text.slice(0, packageClauseOffset(text)));
}

/** Where the first token starts, after the comments that open a file. */
export function packageClauseOffset(text: string): number {
  const blankOrComment = /\s+|\/\/[^\n]*|\/\*[\s\S]*?\*\//y;
  let offset = 0;
  while (blankOrComment.test(text)) offset = blankOrComment.lastIndex;
  return offset;
}
