import { createHash } from "node:crypto";
import type * as Sarif from "sarif";
import type { Finding, Fix, Range, Skipped } from "../../analysis/finding.js";
import { RULES, type RuleInfo } from "../../rules/catalog.js";
import { installedVersion } from "../installation.js";
import { ruleHelp } from "../rule-help.js";
import { type Format, messageOf } from "./format.js";

type Locate = (path: string) => Sarif.ArtifactLocation;

/** SARIF 2.1.0, with the properties that GitHub code scanning shows. */
export const formatSarif: Format = (report, { fromRepository }) => {
  const locate: Locate = (path) => ({
    uri: fromRepository(path).split("/").map(encodeURIComponent).join("/"),
    uriBaseId: "%SRCROOT%",
  });
  const notifications = report.skipped.map((skipped) => notification(skipped, locate));
  const seen = new Map<string, number>();
  const log: Sarif.Log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "nilbot", semanticVersion: installedVersion(), rules: RULES.map(descriptor) } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
        columnKind: "utf16CodeUnits",
        results: report.findings.map((finding) => result(finding, locate, seen)),
      },
    ],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
};

function descriptor(rule: RuleInfo): Sarif.ReportingDescriptor {
  const [link] = rule.links;
  return {
    id: rule.id,
    shortDescription: { text: rule.summary },
    fullDescription: { text: `${rule.summary}.` },
    help: { text: `${rule.summary}. See ${link.url}`, markdown: ruleHelp(rule.id) },
    helpUri: link.url,
    defaultConfiguration: { level: rule.level },
    properties: { tags: ["correctness"] },
  };
}

function result(finding: Finding, locate: Locate, seen: Map<string, number>): Sarif.Result {
  const artifactLocation = locate(finding.path);
  const steps = finding.trace.map(({ path, line, message }) => ({
    location: {
      physicalLocation: { artifactLocation: locate(path), region: { startLine: line } },
      message: plainText(message),
    },
  }));
  return {
    ruleId: finding.rule,
    ruleIndex: RULES.findIndex((rule) => rule.id === finding.rule),
    level: finding.level,
    message: plainText(messageOf(finding)),
    locations: [{ physicalLocation: { artifactLocation, region: region(finding) } }],
    // `upload-sarif` fills in `primaryLocationLineHash`, and warns of any value that is not its own.
    partialFingerprints: { "nilbot/v1": fingerprint(finding, artifactLocation, seen) },
    codeFlows: steps.length > 0 ? [{ threadFlows: [{ locations: steps }] }] : undefined,
    fixes: finding.fix && [fix(finding.fix, locate(finding.fix.edits[0]?.path ?? finding.path))],
    properties: { confidence: finding.confidence, cause: finding.cause },
  };
}

/** Holds no position, so it survives moved code. `seen` tells apart the declarations of one name, such as `init`. */
function fingerprint(finding: Finding, file: Sarif.ArtifactLocation, seen: Map<string, number>): string {
  const key = [finding.rule, file.uri, finding.declaration, finding.subject].join("\0");
  const rank = seen.get(key) ?? 0;
  seen.set(key, rank + 1);
  const ranked = rank > 0 ? `${key}\0${rank}` : key;
  return createHash("sha256").update(ranked).digest("hex").slice(0, 32);
}

function fix({ description, edits }: Fix, artifactLocation: Sarif.ArtifactLocation): Sarif.Fix {
  const replacements = edits.map((edit) => ({ deletedRegion: region(edit), insertedContent: { text: edit.newText } }));
  return { description: plainText(description), artifactChanges: [{ artifactLocation, replacements }] };
}

function notification({ path, reason }: Skipped, locate: Locate): Sarif.Notification {
  return {
    level: "warning",
    message: plainText(`Not fully checked: ${reason}`),
    locations: [{ physicalLocation: { artifactLocation: locate(path) } }],
  };
}

function region({ line, column, endLine, endColumn }: Range): Sarif.Region {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

/** SARIF would read Go's `handlers[i](0)` as an embedded link, and `T{0}` as a placeholder. */
function plainText(text: string): Sarif.Message {
  return { text: text.replace(/\[([^[\]]*)\]\(/g, "\\[$1\\](").replace(/\{(\d+)\}/g, "{{$1}}") };
}
