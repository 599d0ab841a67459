import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { describe, expect, it, vi } from "vitest";
import { createFetch } from "../../../src/http/client.js";
import { isPrivate } from "../../../src/server/modules/module.js";
import { ModuleProxy } from "../../../src/server/modules/module-proxy.js";
import { requireTool } from "../../tools.js";
import { goModule, startProxy, zipOf } from "../support/module-proxy.js";
import { listenOnLoopback, scratchFolder } from "../support/scratch.js";

const { signal } = new AbortController();
const module = await goModule("example.com/Acme/kit", {
  "kit.go": "package kit\n",
  "kit_test.go": "package kit\n",
  "sub/größe.go": "package sub\n",
  "sub-dir/testdata/input.go": "package input\n",
  "README.md": "kit\n".repeat(100),
});
const tampered = await goModule(module.path, { "kit.go": "package other\n" });
const foreignZip = await zipOf([["example.com/other@v1.2.3/a.go", ""]]);

describe("the module proxy client", () => {
  it("asks for the route that Go asks for, accepts the hash that Go computes, and keeps only source", async (test) => {
    requireTool("go", test);
    const { url, requests } = await startProxy(module);
    const cwd = scratchFolder();
    const env = { PATH: process.env.PATH, HOME: cwd, GOPROXY: url, GOSUMDB: "off", GOFLAGS: "-modcacherw" };
    const args = ["mod", "download", "-json", `${module.path}@${module.version}`];
    const { Sum } = JSON.parse((await promisify(execFile)("go", args, { cwd, env })).stdout);
    const files = await new ModuleProxy(url, "", createFetch({})).download({ ...module, hash: Sum }, signal);
    expect([...files.keys()]).toEqual(["go.mod", "kit.go", "sub/größe.go"]);
    expect(requests.at(-1)).toBe(requests.at(-2));
    expect(Sum).toBe(module.hash);
  });

  it.each([
    ["other content", tampered.zip, "the hash that go.sum"],
    ["a file of another module", foreignZip, "outside of the module"],
    ["a zip that is cut off", module.zip.subarray(0, -30), "central directory"],
  ])("refuses %s", async (_, zip, reason) => {
    const { url } = await startProxy({ ...module, zip });
    await expect(new ModuleProxy(url, "", createFetch({})).download(module, signal)).rejects.toThrow(reason);
  });

  it.each([{ zipBytes: 100 }, { files: 5 }, { unpackedBytes: 300 }, { sourceBytes: 40 }])(
    "keeps to the limit %o",
    async (limit) => {
      const { url } = await startProxy(module);
      await expect(new ModuleProxy(url, "", createFetch({}), limit).download(module, signal)).rejects.toThrow(
        /too (large|many)/,
      );
    },
  );

  it.each([
    { path: "corp.example.com/billing" },
    { path: "example.com/../../admin" },
    { path: "example.com/kit?x=" },
    { path: "/example.com/kit" },
    { version: "v1.2.3/../../list" },
    { version: "latest" },
  ])("never asks for %o", async (change) => {
    const { url, requests } = await startProxy();
    const download = new ModuleProxy(url, "*.example.com", createFetch({})).download({ ...module, ...change }, signal);
    await expect(download).rejects.toThrow("private, or its name is not valid");
    expect(requests).toEqual([]);
  });

  it("logs in with the URL's credentials, and follows a redirect to another host without them", async () => {
    const elsewhere = vi.fn((_, response) => response.end(module.zip));
    const locations = ["/moved", await listenOnLoopback(elsewhere)];
    const logins = [];
    const origin = await listenOnLoopback((request, response) => {
      logins.push(atob(request.headers.authorization.replace("Basic ", "")));
      if (request.url === "/moved") response.end(module.zip);
      else response.writeHead(302, { location: locations.shift() }).end();
    });
    const proxy = new ModuleProxy(origin.replace("//", "//bot:p%40ss@"), "", createFetch({}));
    expect((await proxy.download(module, signal)).size).toBe(3);
    expect((await proxy.download(module, signal)).size).toBe(3);
    expect(logins).toEqual(["bot:p@ss", "bot:p@ss", "bot:p@ss"]);
    expect(elsewhere.mock.calls.map(([{ headers }]) => headers.authorization)).toEqual([undefined]);
  });
});

it.each([
  ["github.com/acme", "github.com/acme/kit/v2", true],
  ["github.com/acme/", "github.com/acme/kit", true],
  ["rsc.io/private, *.corp.example", "git.corp.example/kit", true],
  ["github.com/*/secret", "github.com/acme/secret/sub", true],
  ["*", "example.com/kit", true],
  ["github.com/acme", "github.com/acme-labs/kit", false],
  ["github.com/acme/kit/v2", "github.com/acme/kit", false],
  ["", "example.com/kit", false],
])("GOPRIVATE=%s covers %s: %s", (patterns, path, covered) => {
  expect(isPrivate(path, patterns)).toBe(covered);
});
