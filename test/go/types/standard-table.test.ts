import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { typeToString } from "../../../src/go/types/format.js";
import { underlying } from "../../../src/go/types/predicates.js";
import { GO_MOD, open } from "../support.js";

const FILES = readdirSync("data/declarations", { recursive: true }).filter((path) => path.endsWith(".go"));
const IMPORT_PATHS = [...new Set(FILES.map((path) => dirname(path)))];

test.each(["linux", "darwin", "windows"])("the table has no unknown type on %s", (system) => {
  const path = `a_${system}.go`;
  const { program, package: from } = open({ "go.mod": GO_MOD, [path]: "package m" }, path);
  const packages = IMPORT_PATHS.flatMap((importPath) => program.importPackage(importPath, from) ?? []);
  const faults = packages.flatMap((owner) =>
    owner.files.flatMap((file) => {
      const names = file.outline
        .filter((entry) => entry.keyword !== "import" && !entry.receiver)
        .flatMap((entry) => entry.names);
      const unknown = names.filter((name) => {
        const { kind, type } = owner.lookup(name);
        const parts = kind === "type" && type.kind === "named" ? type.methods.map((method) => method.type) : [];
        return [underlying(type), ...parts].some((part) => holdsUnknown(part));
      });
      return [...unknown, ...file.problems().map((problem) => problem.message)].map((it) => `${file.path}: ${it}`);
    }),
  );
  expect(packages.length).toBeGreaterThan(150);
  expect(faults).toEqual([]);
});

/** A type that is missing from an import is spelled with the name of that import, which holds no `?`. */
function holdsUnknown(type) {
  if (type.kind === "unknown" || typeToString(type).includes("?")) return true;
  const variables = [...(type.fields ?? []), ...(type.params ?? []), ...(type.results ?? [])];
  return [type.key, type.element, ...variables.map((variable) => variable.type)].some(
    (part) => part && holdsUnknown(part),
  );
}
