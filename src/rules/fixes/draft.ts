import type { Code } from "../code.js";
import type { FixDraft, Replacement } from "../rule.js";
import { claimNames } from "./claims.js";
import { withAlignedComments } from "./comments.js";

/** A fix from its replacements, where they could be built. Any that lie above the declaration add an import. */
export function draft(code: Code, description: string, replacements: Replacement[] | undefined): FixDraft | undefined {
  if (!replacements) return undefined;
  const addsImport = replacements.some(({ start }) => start < code.info.declaration.node.start);
  claimNames(code, replacements);
  return withAlignedComments(code.file, { description, replacements, addsImport });
}

/** The same draft, to be shown and not applied. */
export function asSketch(fix: FixDraft | undefined): FixDraft | undefined {
  return fix && { ...fix, isSketch: true };
}
