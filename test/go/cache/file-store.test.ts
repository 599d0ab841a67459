import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FileStore } from "../../../src/go/cache/file-store.js";
import { joinKey, splitKey } from "../../../src/go/cache/key.js";
import { scratch } from "../../cli/scratch.js";

const storeIn = (folder, options = {}) => new FileStore({ folder, maxBytes: 2 ** 30, namespace: "", ...options });
const read = (store, key) => store.read(key).map(String);
const filesIn = (folder) =>
  fs
    .readdirSync(path.join(folder, "results"))
    .filter((name) => name.endsWith(".cache"))
    .map((name) => path.join(folder, "results", name));

test("texts come back in their order, for their own key and namespace alone", () => {
  const folder = scratch();
  const store = storeIn(folder);
  store.append("a", "first\nline");
  store.append("a", "Größe");
  store.append("b", "other");
  expect(read(storeIn(folder), "a")).toEqual(["first\nline", "Größe"]);
  expect(read(storeIn(folder, { namespace: "another" }), "a")).toEqual([]);
  store.replace("a", ["new"]);
  expect([read(store, "a"), read(store, "b"), read(store, "c")]).toEqual([["new"], ["other"], []]);
});

test("damage loses texts and never changes one, and what is added afterwards is read", () => {
  const folder = scratch();
  const store = storeIn(folder);
  const texts = ["one ".repeat(20), "two ".repeat(20), "three ".repeat(20)];
  const damages = [
    (bytes, at) => bytes.subarray(0, at),
    (bytes, at) => bytes.subarray(at + 1),
    (bytes, at) => bytes.fill(bytes[at] ^ 1, at, at + 1),
    (bytes, at) => bytes.fill(0, at),
  ];
  const property = fc.property(fc.constantFrom(...damages), fc.noBias(fc.nat(10_000)), (damage, place) => {
    store.replace("a", texts);
    const [file] = filesIn(folder);
    const bytes = fs.readFileSync(file);
    fs.writeFileSync(file, damage(bytes, 1 + (place % (bytes.length - 1))));
    store.append("a", "later");
    const left = read(store, "a");
    expect(left).toEqual([...texts, "later"].filter((text) => text === "later" || left.includes(text)));
    expect(left.length).toBeLessThan(4);
  });
  fc.assert(property, { seed: 18, numRuns: 200 });
});

test("a file under another key's name is not read", () => {
  const folder = scratch();
  const store = storeIn(folder);
  store.append("a", "for a");
  store.append("b", "for b");
  const [first, second] = filesIn(folder);
  fs.copyFileSync(first, second);
  expect([read(store, "a"), read(store, "b")].flat()).toHaveLength(1);
});

test("where nothing can be written, nothing is read and nothing throws", () => {
  const store = storeIn(path.join(scratch({ file: "" }), "file"));
  store.append("a", "text");
  store.replace("a", ["text"]);
  store.trim();
  expect(read(store, "a")).toEqual([]);
});

test("past the limit, the files that were used longest ago go, and no file of anybody else", () => {
  const folder = scratch({ "results/notes.txt": "x".repeat(200_000) });
  const store = storeIn(folder, { maxBytes: 40 * 4096 });
  const keys = Array.from({ length: 30 }, (_, i) => `old ${i}`);
  for (const key of keys) store.append(key, "text");
  store.trim();
  const yesterday = new Date(Date.now() - 86_400_000);
  for (const file of filesIn(folder)) fs.utimesSync(file, yesterday, yesterday);
  expect(read(store, "old 7")).toEqual(["text"]);

  const newKeys = Array.from({ length: 35 }, (_, i) => `new ${i}`);
  for (const key of newKeys) store.append(key, "text");
  store.trim();
  expect([...keys, ...newKeys].filter((key) => store.read(key).length > 0)).toEqual(["old 7", ...newKeys]);
  expect(fs.existsSync(path.join(folder, "results/notes.txt"))).toBe(true);
});

test("a key gives back its fields, whatever they hold", () => {
  const field = fc.string({ unit: fc.constantFrom("|", "%", "%7C", "%25", "7C", "a", " ", "ö") });
  const property = fc.property(fc.array(field, { minLength: 1 }), (fields) => {
    expect(splitKey(joinKey(fields))).toEqual(fields);
  });
  fc.assert(property, { seed: 18 });
});
