import { describe, expect, test } from "vitest";
import { startProgress } from "../../src/cli/check/progress.js";
import { formatGithub } from "../../src/cli/formats/github.js";
import { formatText } from "../../src/cli/formats/text.js";
import { painter } from "../../src/cli/terminal.js";

const SOURCE = "package a\r\n\r\nfunc Save() error {\r\n\treturn check()\r\n}\r\n";
const PLACE = { path: "a.go", line: 4, column: 9, endLine: 4, endColumn: 16 };
const FINDING = {
  ...PLACE,
  rule: "typed-nil",
  level: "error",
  title: "Title.",
  detail: "Detail.",
  link: "https://go.dev/doc/faq#nil_error",
  trace: [{ path: "b.go", line: 2, message: "step" }],
};

function print(format, finding, { source = SOURCE, paint = painter({}, {}), skipped = [] } = {}) {
  const context = { fromCurrentFolder: (p) => p, fromRepository: (p) => `shop/${p}`, textOf: () => source, paint };
  return format({ findings: [{ ...FINDING, ...finding }], skipped, unresolvedImports: [] }, context);
}

describe("text", () => {
  test("shows the place, the marked line, the trace, the change and the link", () => {
    const edits = [
      { ...PLACE, line: 2, column: 1, endLine: 2, endColumn: 1, newText: '\r\nimport "x"\r\n' },
      { ...PLACE, newText: "x.Of(check())" },
    ];
    expect(print(formatText, { fix: { description: "Wrap it.", edits } }).split("\n")).toEqual([
      "a.go:4:9: error: Title. [typed-nil]",
      "  4 | return check()",
      "    |        ^^^^^^^",
      "  Detail.",
      "  1. b.go, line 2: step",
      "  Change: Wrap it.",
      '  + import "x"',
      "  +",
      "  -     return check()",
      "  +     return x.Of(check())",
      "  https://go.dev/doc/faq#nil_error",
      "",
      "",
    ]);
  });

  const markedLines = (source, column) =>
    print(formatText, { line: 1, endLine: 1, column, endColumn: column + 1 }, { source })
      .split("\n")
      .slice(1, 3);

  test("the marker allows for wide characters", () => {
    expect(markedLines('f("世界😀", p)', 11)).toEqual(['  1 | f("世界😀", p)', "    |             ^"]);
  });

  test("a very long line is cut around the marker", () => {
    const [line, marker] = markedLines(`${"a".repeat(900)}p${"b".repeat(900)}`, 901);
    expect(line.length).toBeLessThan(200);
    expect(marker.indexOf("^")).toBe(line.indexOf("p"));
  });

  test("source and file names cannot steer the terminal", () => {
    expect(print(formatText, { path: "\x1b[2J.go" }, { source: "\n\n\n\x1b[2J" })).not.toContain("\x1b");
  });

  test.each([
    [{ isTTY: true }, {}, true],
    [{ isTTY: true }, { NO_COLOR: "" }, true],
    [{ isTTY: true }, { NO_COLOR: "1" }, false],
    [{ isTTY: true }, { TERM: "dumb" }, false],
    [{}, {}, false],
  ])("on %j with %j colour is %s", (stream, env, expected) => {
    expect(print(formatText, {}, { paint: painter(stream, env) }).includes("\x1b[31merror:")).toBe(expected);
  });
});

describe("workflow annotations", () => {
  test("escape properties and messages", () => {
    expect(print(formatGithub, { path: "a,b:\n.go", title: "100%\n::error::x", level: "note" })).toBe(
      "::notice file=shop/a%2Cb%3A%0A.go,line=4,endLine=4,col=9,endColumn=16,title=nilbot%3A typed-nil::" +
        "100%25%0A::error::x Detail.%0A1. shop/b.go:2: step%0Ahttps://go.dev/doc/faq#nil_error\n",
    );
  });

  test("have no columns across lines, and name skipped files", () => {
    const output = print(formatGithub, { endLine: 5 }, { skipped: [{ path: "c.go", reason: "too large" }] });
    expect(output).toContain("line=4,endLine=5,title=");
    expect(output).toContain("::warning file=shop/c.go,title=nilbot::Not fully checked: too large\n");
  });
});

test.each([
  [true, 600, ["\r\x1b[KChecked 2 of 2 files", "\r\x1b[K"]],
  [true, 10, []],
  [false, 600, []],
])("progress on a terminal (%s) at %d ms a file", (isTTY, perFile, expected) => {
  const written = [];
  let time = 0;
  const progress = startProgress(
    (done) => `Checked ${done} of 2 files`,
    { isTTY, write: (text) => written.push(text) },
    () => time,
  );
  for (const _ of [1, 2]) {
    time += perFile;
    progress.step();
  }
  progress.clear();
  expect(written).toEqual(expected);
});
