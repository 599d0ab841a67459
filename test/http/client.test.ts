import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createSecureServer } from "node:http2";
import { createServer } from "node:net";
import path from "node:path";
import { rootCertificates } from "node:tls";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { freePort } from "../../bench/load/processes.mjs";
import { newCertificate, startForwardProxy } from "../../demo/stand-in/network.mjs";
import { createFetch } from "../../src/http/client.js";
import { proxyFor, readNetwork } from "../../src/http/network.js";
import { eventually, listenOnLoopback, scratchFolder } from "../server/support/scratch.js";

const TLS = await newCertificate();
const TRUSTING = { extraCertificates: TLS.cert };
const echo = (request, response) => response.end(`${request.method} HTTP/${request.httpVersion} ${request.url}`);
const textOf = async (response) => (await response).text();

async function listen(server) {
  const sockets = [];
  server.on("connection", (socket) => sockets.push(socket));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return { host: `127.0.0.1:${server.address().port}`, sockets };
}

/** Like GitHub, it offers HTTP/2. */
const serveTls = (listener) => listen(createSecureServer({ ...TLS, allowHTTP1: true }, listener));

async function proxyTo(hosts, login = undefined) {
  const proxy = await startForwardProxy(hosts, login);
  onTestFinished(proxy.close);
  return proxy;
}

describe("over TLS", () => {
  it("trusts a private authority only when told to, and says how", async () => {
    const { host } = await serveTls(echo);
    await expect(createFetch({})(`https://${host}/`)).rejects.toMatchObject({
      message: expect.stringMatching(new RegExp(`^${host} cannot be reached: .*NODE_EXTRA_CA_CERTS`)),
      isOfSettings: true,
    });
    const file = path.join(scratchFolder(), "ca.pem");
    writeFileSync(file, TLS.cert);
    const fetch = createFetch(readNetwork({ NODE_EXTRA_CA_CERTS: file }, []));
    expect(await textOf(fetch(`https://${host}/a`))).toBe("GET HTTP/1.1 /a");
  });

  it("trusts an authority that was put into the environment after the start, as `probot run` does", async () => {
    const { host } = await serveTls(echo);
    const file = path.join(scratchFolder(), "ca.pem");
    writeFileSync(file, `${rootCertificates[0]}\n${TLS.cert}`);
    vi.stubEnv("NODE_EXTRA_CA_CERTS", file);
    onTestFinished(() => void vi.unstubAllEnvs());
    const { extraCertificates } = readNetwork(process.env, []);
    expect(await textOf(createFetch({ extraCertificates })(`https://${host}/a`))).toBe("GET HTTP/1.1 /a");
  });

  describe.each(["directly", "through a proxy"])("a connection that goes silent %s", (route) => {
    async function setUp(silenceMs) {
      const silent = [];
      const { host } = await serveTls((request, response) => {
        if (request.url === "/fine") return echo(request, response);
        silent.push(request.socket);
        if (request.url === "/half") response.write("half");
      });
      const httpsProxy = route === "directly" ? undefined : new URL(`http://${(await proxyTo({ [host]: host })).host}`);
      const fetch = createFetch({ ...TRUSTING, httpsProxy }, silenceMs);
      return { silent, get: (path, request = {}) => textOf(fetch(`https://${host}${path}`, request)) };
    }

    it("holds up no other request, and is closed when its own is given up", async () => {
      const { silent, get } = await setUp(undefined);
      const timeout = new AbortController();
      const stalled = get("/never", { signal: timeout.signal });
      await eventually(() => expect(silent).toHaveLength(1));
      expect(await get("/fine")).toBe("GET HTTP/1.1 /fine");
      timeout.abort(new Error("timed out"));
      await expect(stalled).rejects.toThrow(/cannot be reached.*: timed out/);
      await eventually(() => expect(silent[0].destroyed).toBe(true));
    });

    it("is closed without a signal too, before the answer or in the middle of it", async () => {
      const { silent, get } = await setUp(500);
      await Promise.all(["/never", "/half"].map((path) => expect(get(path)).rejects.toThrow(/Timeout|terminated/)));
      await eventually(() => expect(silent.filter((socket) => !socket.destroyed)).toEqual([]));
    });
  });
});

describe("a redirect", () => {
  const redirect = (status, location) => (_, response) => response.writeHead(status, { location }).end();

  it("keeps the method and body, and the credentials only on the same host", async () => {
    const seen = [];
    const record = (next) => async (request, response) => {
      seen.push([request.method, request.headers.authorization, (await request.toArray()).join("")]);
      next(request, response);
    };
    const other = await serveTls(record(echo));
    const { host } = await serveTls(
      record((request, response) =>
        redirect(307, request.url === "/" ? "/b" : `https://${other.host}`)(request, response),
      ),
    );
    await createFetch(TRUSTING)(`https://${host}`, { method: "POST", headers: { Authorization: "token" }, body: "x" });
    expect(seen).toEqual([
      ["POST", "token", "x"],
      ["POST", "token", "x"],
      ["POST", undefined, "x"],
    ]);
  });

  it("never leads from HTTPS to HTTP, nor in a circle", async () => {
    const plain = vi.fn(echo);
    const down = await serveTls(redirect(302, await listenOnLoopback(plain)));
    await expect(createFetch(TRUSTING)(`https://${down.host}`)).rejects.toThrow("not safe to follow");
    expect(plain).not.toHaveBeenCalled();
    await expect(createFetch({})(await listenOnLoopback(redirect(302, "/")))).rejects.toThrow("without end");
  });

  it("to a host that the proxy blocks names that host, and goes round the proxy where NO_PROXY says so", async () => {
    const archives = await serveTls(echo);
    const api = await serveTls(redirect(302, `https://${archives.host}/a.tgz?token=secret`));
    const proxy = await proxyTo({ [api.host]: api.host });
    const network = { ...TRUSTING, httpsProxy: new URL(`http://${proxy.host}`) };
    await expect(createFetch(network)(`https://${api.host}`)).rejects.toMatchObject({
      message: `${archives.host} cannot be reached through the proxy ${proxy.host} of HTTPS_PROXY: the proxy answered 403. Allow that host in the proxy, or list it in NO_PROXY.`,
    });
    expect(await textOf(createFetch({ ...network, noProxy: archives.host })(`https://${api.host}`))).toContain("a.tgz");
  });
});

describe("a proxy", () => {
  it("gets its login, tunnels HTTPS and forwards HTTP", async () => {
    const [secure, plain] = [`127.0.0.1:${await freePort()}`, `127.0.0.1:${await freePort()}`];
    const hosts = { [secure]: (await serveTls(echo)).host, [plain]: new URL(await listenOnLoopback(echo)).host };
    const proxy = await proxyTo(hosts, "bot:p@ss");
    const through = (address) =>
      createFetch({ ...readNetwork({ https_proxy: address, HTTP_PROXY: address }, []), ...TRUSTING });
    const fetch = through(`bot:p%40ss@${proxy.host}`);
    expect(await textOf(fetch(`https://${secure}/a`))).toBe("GET HTTP/1.1 /a");
    expect(await textOf(fetch(`http://${plain}/b`))).toBe("GET HTTP/1.1 /b");
    expect(proxy.requests).toEqual([`CONNECT ${secure}`, `GET ${plain}`]);

    const refusal = await through(`bot:hunter2@${proxy.host}`)(`https://${secure}/`).catch((error) => error);
    expect(refusal).toMatchObject({ message: expect.stringContaining("Give HTTPS_PROXY the"), isOfSettings: true });
    expect(refusal.message).not.toContain("hunter2");
    await expect(through(proxy.host)(`http://${plain}/`)).rejects.toThrow("Give HTTP_PROXY the");
  });

  it("that never answers is left", async () => {
    const { host, sockets } = await listen(createServer((socket) => socket.resume()));
    const fetch = createFetch({ httpsProxy: new URL(`http://${host}`) }, 200);
    await expect(fetch(`https://${host}/`)).rejects.toThrow(/through the proxy.*Timeout/);
    await eventually(() => expect(sockets[0].destroyed).toBe(true));
  });

  it.each([
    ["example.com", "git.example.com", false],
    ["localhost, .Example.com", "git.example.com", false],
    ["*.example.com:443", "git.example.com", false],
    ["*", "git.example.com", false],
    ["10.0.0.0/8", "10.1.2.3", false],
    ["::1", "[::1]:8443", false],
    ["[::1]:8443", "[::1]:8443", false],
    ["example.com:8443", "git.example.com", true],
    ["example.com", "myexample.com", true],
    ["10.0.0.0/8,10.0.0.0/99,2.3", "11.1.2.3", true],
    ["", "git.example.com", true],
  ])("with NO_PROXY=%s is used for %s: %s", (NO_PROXY, host, isUsed) => {
    const network = readNetwork({ HTTPS_PROXY: "proxy.example.com:3128", NO_PROXY }, []);
    expect(proxyFor(new URL(`https://${host}`), network)?.host).toBe(isUsed ? "proxy.example.com:3128" : undefined);
  });
});
