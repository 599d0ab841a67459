import { expect, test } from "vitest";
import { locatePullRequest } from "../../src/cli/review/pull-request-url.js";

const ENTERPRISE = { GHE_HOST: "git.example.com" };

test.each([
  ["https://github.com/acme/shop.go/pull/12", {}, "https://api.github.com"],
  ["https://www.GitHub.com/acme/shop.go/pull/12/files?w=1#diff-1", {}, "https://api.github.com"],
  ["http://github.com/acme/shop.go/pull/12", {}, "https://api.github.com"],
  ["github.com/acme/shop.go/pull/12", { GITHUB_API_URL: "https://api.github.com" }, "https://api.github.com"],
  ["https://git.example.com/acme/shop.go/pull/12", ENTERPRISE, "https://git.example.com/api/v3"],
  ["https://github.com/acme/shop.go/pull/12", { GHE_HOST: "github.com" }, "https://api.github.com"],
  ["https://acme.ghe.com/acme/shop.go/pull/12", { GHE_HOST: "acme.ghe.com" }, "https://api.acme.ghe.com"],
  ["example.com/acme/shop.go/pull/12", { GITHUB_API_URL: "https://example.com/api/v3/" }, "https://example.com/api/v3"],
])("%s with %j", (url, env, apiUrl) => {
  expect(locatePullRequest(url, env)).toEqual({ apiUrl, owner: "acme", repo: "shop.go", number: 12 });
});

test.each([
  ["12", {}, "not a pull request's URL"],
  ["https://github.com/acme/shop/issues/12", {}, "not a pull request's URL"],
  ["https://github.com/acme/shop/pull/12x", {}, "not a pull request's URL"],
  ["https://example.com/acme/shop/pull/12", {}, "the URL is on example.com, but GITHUB_TOKEN is for github.com"],
  ["https://github.com.example.com/acme/shop/pull/12", {}, "is on github.com.example.com"],
  ["https://github.com@example.com/acme/shop/pull/12", {}, "is on example.com"],
  ["https://github.com/acme/shop/pull/12", ENTERPRISE, "GITHUB_TOKEN is for git.example.com"],
  ["https://github.com/acme/shop/pull/12", { GHE_HOST: "https://git.example.com" }, "GHE_HOST must be a host name"],
])("%s with %j is refused", (url, env, message) => {
  expect(() => locatePullRequest(url, env)).toThrow(message);
});
