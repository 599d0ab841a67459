/** The App's credentials, and the webhooks that GitHub signs with them. */
import { createHmac, generateKeyPairSync, randomBytes, randomUUID } from "node:crypto";
import { APP } from "./review-routes.mjs";

/** As environment variables. */
export function newCredentials() {
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  return {
    APP_ID: String(APP.id),
    PRIVATE_KEY: privateKey.export({ type: "pkcs8", format: "pem" }),
    WEBHOOK_SECRET: randomBytes(20).toString("hex"),
  };
}

export function pullRequestPayload(repository, pull, action) {
  return {
    action,
    number: pull.number,
    pull_request: repository.pullJson(pull),
    repository: repository.json(),
    installation: { id: repository.installationId },
  };
}

export function reviewCommentPayload(repository, pull, comment, action = "created") {
  const { number: _, ...payload } = pullRequestPayload(repository, pull, action);
  return { ...payload, comment, sender: comment.user };
}

/** The options for `fetch`. */
export function signedWebhook(secret, event, payload, id = randomUUID()) {
  const body = JSON.stringify(payload);
  const headers = {
    "content-type": "application/json",
    "x-github-event": event,
    "x-github-delivery": id,
    "x-hub-signature-256": `sha256=${createHmac("sha256", secret).update(body).digest("hex")}`,
  };
  return { method: "POST", headers, body };
}
