import type { Code } from "../code.js";
import type { FixDraft, Replacement } from "../rule.js";
import { withAlignedComments } from "./comments.js";

/** A fix from its replacements, where they could be built. Any that lie above the declaration add an import. */
export function draft(code: Code, description: string, replacements: Replacement[] | undefined): FixDraft | undefined {
  if (!replacements) return undefined;
  const addsImport = replacements.some(({ start }) => start < code.info.declaration.node.start);
  return withAlignedComments(code.file, { description, replacements, addsImport });
}
