import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fixAll } from "../../src/cli/check/fix.js";
import { decodeSource, encodeSource } from "../../src/cli/check/source-bytes.js";
import { scratch } from "./scratch.js";

/** Runs the fixer with an analysis that wants each `old` replaced by `newText`, and counts its rounds. */
async function fix(root, files, { newText = "fresh", declarationOf = (line) => `F${line}`, during = () => {} } = {}) {
  const absolute = (file) => path.join(root, file);
  const findingsIn = (file) =>
    new TextDecoder()
      .decode(fs.readFileSync(absolute(file)))
      .split("\n")
      .flatMap((text, i) =>
        [...text.matchAll(/old/g)].map(({ index }) => {
          const edit = { path: file, line: i + 1, column: index + 1, endLine: i + 1, endColumn: index + 4, newText };
          return { path: file, declaration: declarationOf(i), fix: { edits: [edit], addsImport: false } };
        }),
      );
  let rounds = 0;
  const { report, fixed } = await fixAll(files, { absolute, fromCurrentFolder: (file) => file }, async (pending) => {
    const findings = pending.flatMap(findingsIn);
    during(rounds++);
    return { report: { findings } };
  });
  return { fixed, left: report.findings.length, rounds };
}

const bytes = (text) => Buffer.from(text, "latin1");

test("any bytes survive decoding and encoding", () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.string({ unit: "binary", maxLength: 3 }).map((text) => Buffer.from(text)),
  );
  const property = fc.property(fc.array(piece), (pieces) => {
    expect(encodeSource(decodeSource(Buffer.concat(pieces)))).toEqual(Buffer.concat(pieces));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("keeps the byte-order mark, line ends, stray bytes and mode, and leaves no other file", async () => {
  const root = scratch({ "a.go": bytes("\xEF\xBB\xBFold\r\n/* \xE9 \xF0\x9F\x92\x80 */ old\n") });
  const file = path.join(root, "a.go");
  fs.chmodSync(file, 0o775);
  expect(await fix(root, ["a.go"])).toMatchObject({ fixed: 2, left: 0 });
  expect(fs.readFileSync(file)).toEqual(bytes("\xEF\xBB\xBFfresh\r\n/* \xE9 \xF0\x9F\x92\x80 */ fresh\n"));
  expect(fs.statSync(file).mode & 0o777).toBe(0o775);
  expect(fs.readdirSync(root)).toEqual(["a.go"]);
});

test("a fix that would destroy a stray byte is left", async () => {
  const root = scratch({ "a.go": bytes("old // \xE9\n") });
  expect(await fix(root, ["a.go"], { newText: "// \uFFFD" })).toMatchObject({ fixed: 0, left: 1 });
});

test("a link stays a link, and its file is fixed once", async () => {
  const root = scratch({ "real.go": "old x" });
  fs.symlinkSync("real.go", path.join(root, "link.go"));
  expect(await fix(root, ["link.go", "real.go"])).toMatchObject({ fixed: 1, left: 0 });
  expect(fs.readlinkSync(path.join(root, "link.go"))).toBe("real.go");
  expect(fs.readFileSync(path.join(root, "real.go"), "utf8")).toBe("fresh x");
});

test("fixes on one line or in one declaration take a round each", async () => {
  const roundsFor = async (text, options) => (await fix(scratch({ "a.go": text }), ["a.go"], options)).rounds;
  const apart = await roundsFor("old\nold\nold");
  expect(await roundsFor("old old old")).toBe(apart + 2);
  expect(await roundsFor("old\nold\nold", { declarationOf: () => "F" })).toBe(apart + 2);
});

test("a file that is saved during the analysis is not overwritten", async () => {
  const root = scratch({ "a.go": "old" });
  const file = path.join(root, "a.go");
  await fix(root, ["a.go"], { during: (round) => round === 0 && fs.writeFileSync(file, "my new work") });
  expect(fs.readFileSync(file, "utf8")).toBe("my new work");
});

test("fixes that never settle end with an error", async () => {
  await expect(fix(scratch({ "a.go": "old" }), ["a.go"], { newText: "bold" })).rejects.toThrow("did not settle");
});

test("a read-only file is named and kept", async ({ skip }) => {
  skip(process.getuid?.() === 0, "root may write any file");
  const root = scratch({ "a.go": "old" });
  fs.chmodSync(path.join(root, "a.go"), 0o444);
  await expect(fix(root, ["a.go"])).rejects.toThrow("cannot fix a.go: permission denied");
});
