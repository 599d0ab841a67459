import { describe, expect, test } from "vitest";
import { marksOf, readArchives } from "./archive.js";
import { mapSources, withAllFixes, withoutMarks } from "./fixing.js";

const STYLES = {
  "CRLF line ends": (text: string) => text.replaceAll("\n", "\r\n"),
  "indentation with spaces": (text: string) => text.replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length)),
};

describe.each(readArchives().filter(({ files }) => marksOf(files).some(({ hasFix }) => hasFix)))("$name", (archive) => {
  const files = withoutMarks(archive.files);

  if (Object.keys(archive.fixed).length > 0) {
    test("the fixes give the expected text", async () => {
      expect(await withAllFixes(files)).toEqual({ ...files, ...archive.fixed });
    });
  }

  test.each(Object.entries(STYLES))("the fixes keep %s", async (_, restyle) => {
    expect(await withAllFixes(mapSources(files, restyle))).toEqual(mapSources(await withAllFixes(files), restyle));
  });
});
