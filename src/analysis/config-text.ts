import { type Document, isAlias, parseDocument, Scalar, visit } from "yaml";
import { quote } from "./quote.js";

export { quote };

/** What a configuration file holds, before anything is validated. */
export interface ParsedYaml {
  readonly entries: readonly (readonly [key: string, value: unknown])[];
  readonly problems: readonly string[];
}

const MAX_LENGTH = 100_000;
const TOP_LEVEL_KEY = /^(?=["']?\w[\w-]*["']? *:)/m;

/** Reads YAML as people save it. A syntax error costs only the top-level key under which it stands. */
export function parseYaml(input: string | Uint8Array): ParsedYaml {
  if (input.length > MAX_LENGTH) return { entries: [], problems: [`The file is larger than ${MAX_LENGTH / 1000} kB.`] };
  const text = tidy(typeof input === "string" ? input : decode(input));
  const whole = parsePart(text, 1);
  if (whole.problems.length === 0) return whole;

  let line = 1;
  const parts = text.split(TOP_LEVEL_KEY).map((part) => {
    const parsed = parsePart(part, line);
    line += countLineEnds(part);
    return parsed;
  });
  return { entries: parts.flatMap((part) => part.entries), problems: parts.flatMap((part) => part.problems) };
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Windows tools write UTF-16. YAML tells it by the byte-order mark, or by the zero beside the first character. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  return new TextDecoder().decode(bytes);
}

/** YAML forbids indenting with tabs, which Go programmers' editors do; copying from a web page brings the rest. */
function tidy(text: string): string {
  return text
    .replace(/^\uFEFF+/, "")
    .replace(/\r\n?/g, "\n")
    .replaceAll("\u00A0", " ")
    .replace(/^[ \t]+/gm, (indent) => indent.replaceAll("\t", "        "));
}

function parsePart(text: string, firstLine: number): ParsedYaml {
  const refuse = (offset: number, reason: string): ParsedYaml => {
    const line = firstLine + countLineEnds(text.slice(0, offset).trimEnd());
    return { entries: [], problems: [`Line ${line} ${reason}.`] };
  };
  try {
    const document = parseDocument(text, { prettyErrors: false, logLevel: "error", merge: true });
    const [error] = [...document.errors, ...document.warnings];
    if (error) return refuse(error.pos[0] + 1, `is not valid YAML: ${quote(error.message)}`);
    readUnquotedGlobs(document);
    const value: unknown = document.toJS() ?? {};
    if (isMapping(value)) return { entries: Object.entries(value), problems: [] };
    return refuse((document.contents?.range[0] ?? 0) + 1, "is not of the form `key: value`");
  } catch (error) {
    // Aliases that expand without bounds end here.
    return refuse(0, `starts YAML that cannot be read: ${quote(error instanceof Error ? error.message : error)}`);
  }
}

/** To YAML, an unquoted `*.pb.go` is an alias. Without an anchor of that name it can only be a glob. */
function readUnquotedGlobs(document: Document): void {
  const anchors = new Set<string | undefined>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node) && !anchors.has(node.source)) return new Scalar(`*${node.source}`);
      anchors.add(node.anchor);
      return undefined;
    },
  });
}

function countLineEnds(text: string): number {
  return text.split("\n").length - 1;
}
