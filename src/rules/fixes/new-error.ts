import type { Code } from "../code.js";
import type { Replacement } from "../rule.js";
import type { Failure } from "./failure.js";
import { importFor, importName } from "./imports.js";

export interface NewError {
  readonly text: string;
  readonly imports: readonly Replacement[];
}

/** They have both `New` and `Errorf`, and add a stack trace that their users rely on. */
const LIBRARIES = ["github.com/pkg/errors", "github.com/cockroachdb/errors", "golang.org/x/xerrors"];

/** From the packages that the file imports where those will do, since a suggestion cannot add an import. */
export function newError(code: Code, offset: number, { text, detailed, borrowed }: Failure): NewError | undefined {
  if (borrowed) return { text: borrowed, imports: [] };
  const formatted = (name: string): string =>
    `${name}.Errorf(${[`"${detailed?.format ?? text}"`, ...(detailed?.args ?? [])].join(", ")})`;
  const library = LIBRARIES.map((path) => importName(code, path, offset)).find(Boolean);
  const fmt = importName(code, "fmt", offset);
  const prefersFmt = fmt !== undefined && code.callsOf("fmt.Errorf").length > 0;
  const [formatter, maker] = [prefersFmt ? fmt : (library ?? fmt), library ?? importName(code, "errors", offset)];
  if (formatter && (detailed || !maker)) return { text: formatted(formatter), imports: [] };
  if (maker) return { text: `${maker}.New("${text}")`, imports: [] };
  const added = importFor(code, detailed ? "fmt" : "errors", offset);
  return (
    added && { text: detailed ? formatted(added.name) : `${added.name}.New("${text}")`, imports: added.replacements }
  );
}
