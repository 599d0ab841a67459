/** Makes modules of the examples in docs/faq.md. */
import { faqEntry } from "../../src/review/faq.js";
import type { CauseId } from "../../src/rules/causes.js";
import { type Files, GO_MOD } from "./archive.js";
import { modulesOf } from "./pages.js";

const STANDARD = `bytes encoding/json encoding/pem errors fmt io log net/http net/url os path/filepath reflect strconv
  strings time unsafe`.split(/\s+/);

/** The one library that an example imports, reduced to what the example calls. */
const LIBRARY = {
  "go.mod": `${GO_MOD}\nrequire github.com/pkg/errors v0.9.1\n\nreplace github.com/pkg/errors => ./library\n`,
  "library/go.mod": "module github.com/pkg/errors\n",
  "library/errors.go":
    "package errors\n\nvar New func(text string) error\n\nfunc Wrap(err error, text string) error { return err }\n",
};

export function faqExamplesOf(cause: CauseId): { wrong: Files; mended: Files } {
  const [wrong, mended] = [...faqEntry(cause).examples.matchAll(/^```go\n(.*?)^```/gms)].map((match) => match[1]);
  const modules = modulesOf(wrong, mended);
  return { wrong: withImports(modules.wrong), mended: withImports(modules.mended) };
}

function withImports(files: Files): Files {
  const source = files["example.go"];
  const hasLibrary = source.includes("github.com/pkg/errors");
  const imports = STANDARD.filter((path) => new RegExp(`\\b${path.split("/").at(-1)}\\.[A-Z]`).test(source))
    .filter((path) => !(hasLibrary && path === "errors"))
    .map((path) => `import "${path}"\n\n`);
  return { ...files, ...(hasLibrary && LIBRARY), "example.go": source.replace("\n\n", `\n\n${imports.join("")}`) };
}
