import { spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { MAIN, start } from "./command.js";
import { scratch } from "./scratch.js";

const COUNT = 1000;
const mistake = (i: number) => `func F${i}(p *int) {\n\tif p == nil {\n\t\t_ = *p\n\t}\n}\n`;
const FILES = { "a.go": `package a\n\n${Array.from({ length: COUNT }, (_, i) => mistake(i)).join("\n")}` };

test("check does not exit before a slow reader has more than a pipe holds", async () => {
  const child = start(scratch(FILES), ["check", "--format", "json"]);
  const closed = once(child, "close");
  await once(child.stdout, "readable");
  expect(JSON.parse(await text(child.stdout)).findings).toHaveLength(COUNT);
  expect((await closed)[0]).toBe(1);
});

test("check exits with 2 where its output cannot be written", () => {
  const cwd = scratch({ "a.go": `package a\n\n${mistake(0)}`, "out.txt": "" });
  const readOnly = fs.openSync(`${cwd}/out.txt`, "r");
  onTestFinished(() => fs.closeSync(readOnly));
  const stdio = ["ignore", readOnly, "pipe"];
  const { status, stderr } = spawnSync(process.execPath, [MAIN, "check"], { cwd, stdio, encoding: "utf8" });
  expect(stderr.match(/cannot write the output/g)).toHaveLength(1);
  expect(status).toBe(2);
});
