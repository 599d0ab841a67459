import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import Ajv from "ajv";

const file = createRequire(import.meta.url).resolve("@octokit/openapi/generated/api.github.com.json");
const { paths } = JSON.parse(readFileSync(file, "utf8"));
const ajv = new Ajv({ strict: false, validateFormats: false, allErrors: true });
const templates = Object.keys(paths).map((template) => ({
  template,
  pattern: new RegExp(`^${template.replace("{path}", ".+").replace(/\{[\w-]+\}/g, "[^/]+")}$`),
}));

/** What GitHub's OpenAPI description has against a request. */
export function openApiProblems(method: string, url: URL, body: string): string[] {
  const operation = templates
    .filter(({ pattern }) => pattern.test(url.pathname))
    .map(({ template }) => paths[template][method.toLowerCase()])
    .find(Boolean);
  if (!operation) return [`${method} ${url.pathname} is not described`];
  const schema = operation.requestBody?.content["application/json"].schema;
  if (!body || !schema) return [];
  const value = JSON.parse(body);
  // The description allows any other property, so a misspelt one would pass.
  const unknown = Object.keys(value).filter((key) => !(key in schema.properties));
  if (unknown.length > 0) return [`${method} ${url.pathname} has no ${unknown}`];
  return ajv.validate(schema, value) ? [] : [`${method} ${url.pathname}: ${ajv.errorsText()}`];
}
