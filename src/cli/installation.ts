import { readFileSync } from "node:fs";

const PACKAGE_ROOT = new URL("../../", import.meta.url);

export function installedVersion(): string {
  const manifest: { version: string } = JSON.parse(readPackageFile("package.json"));
  return manifest.version;
}

/** The rule's page of the manual, in Markdown. */
export function rulePage(ruleId: string): string {
  return readPackageFile(`docs/rules/${ruleId}.md`);
}

function readPackageFile(path: string): string {
  return readFileSync(new URL(path, PACKAGE_ROOT), "utf8");
}
