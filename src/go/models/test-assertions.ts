/** What the assertions of test libraries expect. */
import type { SourceFile } from "../syntax/source-file.js";
import { modelOf, type NamedCallee } from "./callees.js";

/** Like `assert.Panics` and Gomega's `Panic`. */
export function assertsPanic(callee: NamedCallee, file: SourceFile): boolean {
  return /^Panic(?:s(?:WithValue|WithError)?f?|With|Matches)?$/.test(callee.name) && isAssertion(callee, file);
}

/** Like `require.NoError`. */
export function assertsNoError(callee: NamedCallee, file: SourceFile): boolean {
  return /^(?:NoErrorf?|NilError)$/.test(callee.name) && isAssertion(callee, file);
}

/** Where a library was not found, a method of its suite or a name from a dot import has only the file's imports to go by. */
function isAssertion(callee: NamedCallee, file: SourceFile): boolean {
  if (callee.qualified || callee.signature) return modelOf(callee).isAssertion;
  return file.imports.some(({ path }) => modelOf({ ...callee, qualified: `${path}.${callee.name}` }).isAssertion);
}
