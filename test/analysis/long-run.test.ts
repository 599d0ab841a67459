import { expect, test } from "vitest";
import { analyzeFiles, type Files, GO_MOD } from "../rules/archive.js";

const STORE =
  "package store\ntype Row struct{ ID int }\nfunc Open() (*Row, error) { return nil, Missing }\nvar Missing error\n";

test.each([
  ["frees files as it goes", 120, 0],
  ["starts afresh on the way", 4, 7 * 2 ** 20],
])("a run that %s finds every mistake once, with its trace", async (_, count, padding) => {
  const files: Files = { "go.mod": GO_MOD, "store/store.go": STORE };
  const names = Array.from({ length: count }, (_, n) => `user${n}`).sort();
  for (const name of names) {
    files[`${name}/a.go`] = `package ${name}
import ("example.com/m/store"; _ "example.com/${name}")
func F() (int, error) { row, err := store.Open(); id := row.ID; return id, err }
//${"-".repeat(padding)}
`;
  }
  const { findings, skipped, unresolvedImports } = await analyzeFiles(files);
  expect(findings.map(({ path, trace }) => [path, trace[0]?.path])).toEqual(
    names.map((name) => [`${name}/a.go`, "store/store.go"]),
  );
  expect(skipped).toEqual([]);
  expect(unresolvedImports).toEqual(names.map((name) => `example.com/${name}`));
});
