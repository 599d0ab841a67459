/** The kinds of file that Go's conventions and its test libraries mark. */
import { isTestFile as isTestPath } from "../packages/folders.js";
import type { SourceFile } from "../syntax/source-file.js";

const GENERATED_MARK = /^\/\/ Code generated .* DO NOT EDIT\.$/m;
const TEST_LIBRARY = /^testing$|\/(?:testify|ginkgo|gomega|gomock|quicktest)\b|^gotest\.tools\//;

export function isTestFile(file: Pick<SourceFile, "path">): boolean {
  return isTestPath(file.path);
}

/** A test, or an ordinary file that imports a test library and so holds helpers or mocks. */
export function servesTests(file: SourceFile): boolean {
  return isTestFile(file) || file.imports.some(({ path }) => TEST_LIBRARY.test(path));
}

/** Go's convention (https://go.dev/s/generatedcode): the mark is a whole line above the package clause. */
export function isGenerated(file: Pick<SourceFile, "text">): boolean {
  return GENERATED_MARK.test(file.text.slice(0, packageClauseOffset(file.text)));
}

/** Where the first token starts, after the comments that open a file. */
export function packageClauseOffset(text: string): number {
  const blankOrComment = /\s+|\/\/[^\n]*|\/\*[\s\S]*?\*\//y;
  let offset = 0;
  while (blankOrComment.test(text)) offset = blankOrComment.lastIndex;
  return offset;
}
