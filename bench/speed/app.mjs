/** From a signed webhook to the posted review, with `nilbot serve` and a stand-in GitHub on loopback. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { StandInGitHub } from "../../demo/stand-in/github.mjs";
import { newCredentials, pullRequestPayload, signedWebhook } from "../../demo/stand-in/webhooks.mjs";
import { startNilbot } from "../load/processes.mjs";
import { atMost, medianOf } from "./measure.mjs";
import { countLines, largeModule, mistake } from "./sources.mjs";

/** Ten files of everyday size from five packages, with a function to edit in each. */
const EDITS = {
  "encoding/csv/reader.go": "func (r *Reader) ReadAll(",
  "encoding/csv/writer.go": "func (w *Writer) WriteAll(",
  "go/doc/doc.go": "func NewFromFiles(",
  "go/doc/filter.go": "func filterTypes(",
  "net/http/cookiejar/jar.go": "func (j *Jar) SetCookies(",
  "net/http/cookiejar/punycode.go": "func toASCII(",
  "net/rpc/client.go": "func (client *Client) Call(",
  "net/rpc/server.go": "func (server *Server) ServeRequest(",
  "net/smtp/auth.go": "func PlainAuth(",
  "net/smtp/smtp.go": "func SendMail(",
};
const WARM_REVIEWS = 7;
const TIMEOUT_MS = 300_000;

export async function app(folder) {
  const small = await reviewsIn(join(folder, "small"), 2);
  const large = await reviewsIn(join(folder, "large"), 20);
  const spell = ({ seconds, requests }) => `${seconds.toFixed(2)} s, ${requests} requests`;
  return {
    lines: [small, large].map(({ size, cold, warm }) => `${size} lines: cold ${spell(cold)}; warm ${spell(warm)}`),
    targets: [
      atMost("s with a warm cache", small.warm.seconds, 1),
      atMost("s with a cold cache", small.cold.seconds, 5),
      atMost("API requests", Math.max(small.cold.requests, small.warm.requests), 20),
      atMost("times as long in ten times the repository", large.warm.seconds / small.warm.seconds, 2),
    ],
  };
}

/** The cold review is the first that a new process makes. Each warm one is of a new pull request. */
async function reviewsIn(folder, parts) {
  const files = largeModule(parts);
  const github = new StandInGitHub();
  const repository = github.addRepository("large", files);
  const [credentials, api] = [newCredentials(), await github.listen()];
  mkdirSync(folder, { recursive: true });
  const nilbot = await startNilbot({ folder, github: api.host, env: credentials });
  const review = async () => {
    const pull = repository.openPull(changeOf(files, repository.pulls.length));
    const webhook = signedWebhook(
      credentials.WEBHOOK_SECRET,
      "pull_request",
      pullRequestPayload(repository, pull, "opened"),
    );
    let [requests, end] = [0, undefined];
    github.intercept = async (_request, answer) => {
      requests++;
      const reply = await answer();
      if (pull.comments.length > 0) end ??= performance.now();
      return reply;
    };
    const start = performance.now();
    await fetch(`${nilbot.origin}/api/github/webhooks`, webhook);
    while (!repository.checkRuns.some(({ head_sha, status }) => head_sha === pull.head && status === "completed")) {
      if (performance.now() - start > TIMEOUT_MS) throw new Error("gave up waiting for a review");
      await sleep(50);
    }
    if (!end) throw new Error("nilbot missed the mistake that was planted in the pull request");
    return { seconds: (end - start) / 1000, requests };
  };
  try {
    return { size: countLines(files), cold: await review(), warm: await medianOf(WARM_REVIEWS, review) };
  } finally {
    await nilbot.stop();
    api.close();
  }
}

/** An edit inside a function makes nilbot look at its callers too, and a finding makes it analyse the base. */
function changeOf(files, serial) {
  const edited = Object.entries(EDITS).map(([name, header], index) => {
    const path = `part0/${name}`;
    const text = files[path];
    if (!text?.includes(header)) throw new Error(`${name} of this Go has no "${header}"`);
    const body = text.indexOf("{\n", text.indexOf(header)) + 2;
    return [path, `${text.slice(0, body)}\t_ = ${serial}\n${text.slice(body)}${index === 0 ? mistake(serial) : ""}`];
  });
  return Object.fromEntries(edited);
}
