import { Octokit } from "@octokit/rest";
import { describe, expect, it } from "vitest";
import { Redeliverer } from "../../src/server/redelivery.js";
import { recordingLog } from "./support/app.js";
import { eventually, listenOnLoopback } from "./support/scratch.js";

const HOUR = 3_600_000;
const { signal } = new AbortController();

function delivery(id, guid, status_code, { ageMs = 0, ...rest } = {}) {
  const delivered_at = new Date(Date.now() - ageMs).toISOString();
  return { id, guid, status_code, delivered_at, event: "pull_request", action: "opened", ...rest };
}

/** `deliveries` are newest first, and come in pages of two. */
async function gitHubWith(deliveries, statusOf = (_id) => 202) {
  const asked = [];
  const pages = [];
  const baseUrl = await listenOnLoopback((request, response) => {
    const url = new URL(request.url, baseUrl);
    const id = /deliveries\/(\d+)\/attempts/.exec(url.pathname)?.[1];
    response.setHeader("content-type", "application/json");
    if (id) return void response.writeHead(statusOf(id, asked.push(id))).end("{}");
    const from = Number(url.searchParams.get("cursor"));
    pages.push(from);
    if (from + 2 < deliveries.length) response.setHeader("link", `<${baseUrl}/?cursor=${from + 2}>; rel="next"`);
    response.end(JSON.stringify(deliveries.slice(from, from + 2)).replace(/"id":"(\d+)"/g, '"id":$1'));
  });
  const { log, lines } = recordingLog();
  const app = new Octokit({ baseUrl, log: recordingLog().log });
  return { asked, pages, lines, redeliverer: new Redeliverer(app, () => {}, log) };
}

describe("redelivery", () => {
  it("asks once for each webhook of which no attempt was stored, oldest first", async () => {
    const { redeliverer, asked } = await gitHubWith([
      delivery(7, "timed out in Probot", 202),
      delivery(6, "recovered", 200),
      delivery(5, "failed twice", 503),
      delivery(4, "recovered", 502),
      delivery(3, "failed twice", 500),
      delivery(2, "fine", 200),
      delivery(1, "refused connection", 0),
    ]);
    await redeliverer.scan(signal);
    expect(asked).toEqual(["1", "5", "7"]);
  });

  it("leaves events alone that start no job", async () => {
    const { redeliverer, asked } = await gitHubWith([
      delivery(6, "installed", 0, { event: "installation", action: "created" }),
      delivery(5, "label", 0, { action: "labeled" }),
      delivery(4, "merged", 0, { event: "merge_group", action: "destroyed" }),
      delivery(3, "echo", 0, { event: "check_run", action: "completed" }),
      delivery(2, "re-run", 0, { event: "check_run", action: "rerequested" }),
      delivery(1, "ping", 0, { event: "ping", action: null }),
    ]);
    await redeliverer.scan(signal);
    expect(asked).toEqual(["2", "6"]);
  });

  it("keeps every digit of an id that no number can hold", async () => {
    const { redeliverer, asked } = await gitHubWith([delivery("3788113274410614785", "large", 0)]);
    await redeliverer.scan(signal);
    expect(asked).toEqual(["3788113274410614785"]);
  });

  it("reads back three days at first, and later only to its last scan", async () => {
    const ages = [1, 2, 3, 4, 71, 73, 74, 75];
    const { redeliverer, asked, pages } = await gitHubWith(ages.map((h) => delivery(h, h, 0, { ageMs: h * HOUR })));
    await redeliverer.scan(signal);
    await redeliverer.scan(signal);
    expect(asked).toEqual(["71", "4", "3", "2", "1"]);
    expect(pages).toEqual([0, 2, 4, 0]);
  });

  it("goes on at the next scan where a list is too long for one", async () => {
    const echoes = Array.from({ length: 410 }, (_, n) => delivery(n + 2, `echo ${n}`, 200, { ageMs: HOUR }));
    const { redeliverer, asked, lines } = await gitHubWith([...echoes, delivery(1, "missed", 0, { ageMs: 70 * HOUR })]);
    await redeliverer.scan(signal);
    expect([asked, lines.map(({ msg }) => msg)]).toEqual([[], ["older webhooks are left to the next scan"]]);
    await redeliverer.scan(signal);
    expect([asked, lines.length]).toEqual([["1"], 1]);
  });

  it("gives up on a webhook that fails again and again", async () => {
    const { redeliverer, asked } = await gitHubWith([delivery(1, "hopeless", 400)]);
    for (let scan = 0; scan < 15; scan++) await redeliverer.scan(signal);
    expect(asked).toHaveLength(9);
  });

  it("goes on past a refusal, and makes up at the next scan for one that a failure ended", async () => {
    const old = { ageMs: 5 * HOUR };
    const statuses = [422, 500, 422, 202];
    const deliveries = [delivery(2, "b", 0, old), delivery(1, "a", 0, old)];
    const { redeliverer, asked } = await gitHubWith(deliveries, () => statuses.shift());
    await expect(redeliverer.scan(signal)).rejects.toMatchObject({ status: 500 });
    await redeliverer.scan(signal);
    expect(asked).toEqual(["1", "2", "1", "2"]);
  });

  it("scans at the start even where another process has the turn, and stops when told", async () => {
    const { redeliverer, asked, lines } = await gitHubWith([delivery(1, "missed", 0)]);
    const stopping = new AbortController();
    const watching = redeliverer.watch({ claim: async () => false }, stopping.signal);
    await eventually(() => expect(asked).toEqual(["1"]));
    stopping.abort();
    await watching;
    expect(lines).toEqual([]);
  });
});
