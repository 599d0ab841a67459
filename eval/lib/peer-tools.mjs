/** The tools that nilbot is compared with. Each gives `{ rule, file }` for its findings in a target of `buildPackages`. */
import { accessSync, constants } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { DoesNotBuild } from "./go-build.mjs";
import { runGoTool } from "./go-tool.mjs";
import { run } from "./run.mjs";

/** The checks about nil, interfaces, and errors that are not checked in time. */
export const STATICCHECK_CHECKS = [
  "SA1012", // nil context
  "SA1014", // no pointer in the interface that Unmarshal fills
  "SA4005", // write to a value receiver is lost
  "SA4006", // value, often an error, is overwritten unread
  "SA4020", // unreachable case of a type switch
  "SA4022", // address compared with nil
  "SA4023", // interface compared with nil is never nil
  "SA4031", // never-nil value compared with nil
  "SA5000", // write to a nil map
  "SA5001", // Close deferred before the error's check
  "SA5010", // impossible type assertion
  "SA5011", // dereference of a pointer that is also tested for nil; 2026.2.2 no longer has it
  "SA9008", // zero value read after a failed assertion
];

export const PEERS = { staticcheck, nilaway };

/** Also fails early if a program is missing. */
export async function toolVersions() {
  const absent = ["go", ...Object.keys(PEERS)].filter((program) => !findOnPath(program));
  if (absent.length > 0) throw new Error(`PATH lacks ${absent.join(", ")}: see "peers" in eval/README.md`);
  const go = (args, accepted) => run("go", args, { env: { GOTOOLCHAIN: "local" }, accepted });
  // NilAway does not print its version, but Go records it in the executable.
  const nilawayBuild = await go(["version", "-m", findOnPath("nilaway")], [0, 1]);
  return {
    go: (await go(["env", "GOVERSION"])).trim(),
    staticcheck: (await run("staticcheck", ["-version"])).replace(/^staticcheck/, "").trim(),
    nilaway: /^\tmod\t\S+\t(\S+)/m.exec(nilawayBuild)?.[1] ?? "unknown",
  };
}

async function staticcheck({ folder, packages, tests }, signal) {
  const args = ["-f=json", `-checks=${STATICCHECK_CHECKS}`, `-tests=${tests}`, ...packages];
  const { code, stdout } = await runGoTool("staticcheck", args, { cwd: folder, signal });
  // It exits with 1 both for findings and for errors.
  if (code !== 0 && (code !== 1 || !stdout)) throw new DoesNotBuild("peer");
  const reports = stdout.split("\n").filter(Boolean).map(parseReport);
  if (reports.some((report) => report.code === "compile")) throw new DoesNotBuild("peer");
  return reports
    .filter((report) => STATICCHECK_CHECKS.includes(report.code))
    .map((report) => ({ rule: report.code, file: resolve(folder, report.location.file) }));
}

async function nilaway({ folder, module, packages, tests }, signal) {
  // A group of reports would stay, and so hide it, when the fix removes only one of them.
  const args = ["-json", `-include-pkgs=${module}`, "-group-error-messages=false", `-test=${tests}`, ...packages];
  const { code, stdout } = await runGoTool("nilaway", ["-pretty-print=false", ...args], { cwd: folder, signal });
  if (code !== 0) throw new DoesNotBuild("peer");
  const reports = Object.values(parseReport(stdout)).flatMap((byAnalyzer) => Object.values(byAnalyzer).flat());
  if (reports.some(({ error, message }) => error || /^INTERNAL (?:PANIC|ERROR)/.test(message)))
    throw new DoesNotBuild("peer");
  // A package and its variant with tests give the same reports.
  const distinct = new Map(reports.map(({ posn, message }) => [`${posn} ${message}`, posn]));
  return [...distinct.values()].map((posn) => ({
    rule: "nilaway",
    file: resolve(folder, posn.replace(/(?::\d+)+$/, "")),
  }));
}

function parseReport(json) {
  try {
    return JSON.parse(json);
  } catch {
    throw new DoesNotBuild("peer");
  }
}

function findOnPath(program) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find(isExecutable);
}

function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
