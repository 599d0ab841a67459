import { readFileSync } from "node:fs";
import semver from "semver";
import { expect, it } from "vitest";
import { parse } from "yaml";

const read = (file) => readFileSync(new URL(`../../${file}`, import.meta.url), "utf8");
const { engines, files } = JSON.parse(read("package.json"));

it("locks no package that wants a later Node.js than nilbot does", () => {
  const oldest = semver.minVersion(engines.node);
  const locked = Object.entries(JSON.parse(read("package-lock.json")).packages);
  const demanding = locked.filter(([, { engines }]) => !semver.satisfies(oldest, engines?.node ?? "*"));
  expect(demanding.map(([name]) => name)).toEqual([]);
});

it("lets every file of the package into the image's build", () => {
  const allowed = read(".dockerignore").split("\n");
  expect(files.filter((file) => !/^!?dist\b/.test(file) && !allowed.includes(`!${file}`))).toEqual([]);
});

it("mounts the key's folder where a relative PRIVATE_KEY_PATH finds it, in every recipe", () => {
  const workdir = [...read("Dockerfile").matchAll(/^WORKDIR (.*)/gm)].at(-1)[1];
  const mount = `/secrets:${workdir}/secrets:ro`;
  const { nilbot, worker } = parse(read("compose.yaml"), { merge: true }).services;
  for (const { volumes } of [nilbot, worker]) expect(volumes).toContain(`.${mount}`);
  expect(read("docs/self-hosting.md")).toContain(`-v "$PWD${mount}"`);
  expect(read("docs/self-hosting.md")).toContain("PRIVATE_KEY_PATH=secrets/");
});
