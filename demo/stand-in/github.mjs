/** A stand-in for the part of GitHub that nilbot uses, for the demo, the tests and the benchmarks. */
import { once } from "node:events";
import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { text } from "node:stream/consumers";
import { found, page, Refusal } from "./replies.mjs";
import { Repository } from "./repository.mjs";
import { APP, answerGraphQL, BOT, REVIEW_ROUTES } from "./review-routes.mjs";
import { SOURCE_ROUTES } from "./source-routes.mjs";

const ROUTES = Object.entries({ ...SOURCE_ROUTES, ...REVIEW_ROUTES }).map(([route, answer]) => ({
  pattern: new RegExp(`^${route}$`),
  answer,
}));

export class StandInGitHub {
  /** By `owner/name`. */
  repositories = new Map();
  permissions = { checks: "write", contents: "read", metadata: "read", pull_requests: "write" };
  /** What the App's own routes answer. */
  app = APP;
  installations = [];
  webhook = {};
  deliveries = [];
  /** Accounts by personal token. */
  users = new Map();
  /**
   * Replace it to inject faults. `request` has `line` (like `GET /pulls/1`), `repository`, `url` and `body`, and
   * `answer()` carries it out. Returns a reply, as replies.mjs describes it.
   */
  intercept = (_request, answer) => answer();

  addRepository(name, files, { owner = "acme", installationId = 1, algorithm = "sha1" } = {}) {
    const repository = new Repository({
      id: this.repositories.size + 1,
      owner,
      name,
      installationId,
      files,
      algorithm,
    });
    this.repositories.set(`${owner}/${name}`, repository);
    return repository;
  }

  /** Answers one request, with a Buffer for a body. */
  async handle({ method, url, headers, body }) {
    const path = decodeURIComponent(url.pathname).replace(/^\/api(?:\/v3)?/, "");
    const [, fullName, rest] = /^\/repos\/([^/]+\/[^/]+)(.*)$/.exec(path) ?? [];
    const repository = this.repositories.get(fullName);
    const token = headers.authorization?.split(" ")[1];
    const line = `${method} ${repository ? rest : path}`;
    const request = {
      line,
      repository,
      url,
      token,
      user: this.users.get(token) ?? BOT,
      body: body && JSON.parse(body),
    };
    repository?.requests.push(line);
    const answer = () =>
      this.#answer(request).catch((error) => {
        if (error instanceof Refusal) return error.reply;
        throw error;
      });
    const reply = await this.intercept(request, answer);
    const isRaw = Buffer.isBuffer(reply.body);
    return {
      status: 200,
      ...reply,
      headers: { "content-type": isRaw ? "application/octet-stream" : "application/json", ...reply.headers },
      body: isRaw ? reply.body : Buffer.from(JSON.stringify(reply.body ?? {})),
    };
  }

  /** Serves on loopback. `host` is what nilbot takes as `GHE_HOST`, with `GHE_PROTOCOL=http` unless `tls` has a key and cert. */
  async listen(tls) {
    const scheme = tls ? "https" : "http";
    const server = (tls ? createSecureServer : createServer)({ ...tls }, async (request, response) => {
      const { method, headers } = request;
      const body = await text(request).catch(() => undefined);
      if (body === undefined) return;
      const reply = await this.handle({
        method,
        headers,
        body,
        url: new URL(request.url, `${scheme}://${headers.host}`),
      });
      if (reply.hangUp) return void response.destroy();
      response.writeHead(reply.status, { ...reply.headers, "content-length": reply.body.length });
      if (reply.cutOff) response.write(reply.body.subarray(0, reply.body.length / 2), () => response.destroy());
      else response.end(reply.body);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    return { host: `127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
  }

  async #answer(request) {
    const { line, repository, token } = request;
    const [, installationId] = /^POST \/app\/installations\/(\d+)\/access_tokens$/.exec(line) ?? [];
    if (installationId) {
      const expires_at = new Date(Date.now() + 3_600_000).toISOString();
      return { status: 201, body: { token: `ghs_${installationId}`, expires_at, permissions: this.permissions } };
    }
    if (line === "GET /app") return { body: this.app };
    if (line === "GET /app/installations") return page(request, this.installations);
    if (line === "GET /app/hook/config") return { body: this.webhook };
    if (line === "GET /app/hook/deliveries") return { body: this.deliveries };
    if (line === "POST /graphql") return { body: { data: answerGraphQL(request, [...this.repositories.values()]) } };
    if (line === "GET /user") {
      if (request.user.type === "Bot") throw new Refusal(403, "Resource not accessible by integration");
      return { body: request.user };
    }
    const mayRead = repository && (this.users.has(token) || token === `ghs_${repository.installationId}`);
    const { pattern, answer } = found(mayRead ? ROUTES.find((route) => route.pattern.test(line)) : undefined);
    return answer(request, ...pattern.exec(line).slice(1));
  }
}
