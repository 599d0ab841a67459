import { isGenerated, servesTests } from "../models/files.js";
import type { FuncSymbol } from "../types/model.js";
import type { Program } from "../types/program.js";
import { standsBehind } from "../types/symbols.js";

export const MAX_IMPLEMENTATIONS = 8;

/** The methods behind an interface's method, in the interface's own package. Mocks say nothing of the real ones. */
export function localImplementationsOf(program: Program, abstract: FuncSymbol): FuncSymbol[] {
  const owner = abstract.package;
  if (owner?.origin !== "tree") return [];
  const methods = owner.mainFiles.flatMap((file) =>
    file.outline
      .filter(
        ({ receiver, names }) => receiver && names[0] === abstract.name && !servesTests(file) && !isGenerated(file),
      )
      .flatMap((entry) => {
        const node = file.declOf(entry);
        return (node && program.functionOf({ package: owner, file, node })) || [];
      }),
  );
  return methods.filter((method) => standsBehind(method, abstract)).slice(0, MAX_IMPLEMENTATIONS);
}
