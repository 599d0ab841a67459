/** What each tool reports on the fixtures of the rules. They are nilbot's own tests, so they favour it. */
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { check, measure } from "./measure.mjs";
import { writeFiles } from "./sources.mjs";

const FIXTURES = join(import.meta.dirname, "../../fixtures/rules");
const MODULE = "example.com/m";
/** Its checks for the mistakes that nilbot looks for. */
const STATICCHECK_CHECKS = "SA1014,SA4005,SA4020,SA4022,SA4023,SA4031,SA5000,SA5010,SA5011,SA9008";

const TOOLS = {
  nilbot: (cwd) => check(cwd, ["./..."]).findings,
  staticcheck(cwd) {
    const { stdout } = measure("staticcheck", ["-checks", STATICCHECK_CHECKS, "-fail", "", "-f", "json", "./..."], {
      cwd,
    });
    const reports = stdout.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));
    return reports.map(({ location }) => ({ path: relative(cwd, location.file), line: location.line }));
  },
  nilaway(cwd) {
    const { stdout } = measure("nilaway", ["-json", `-include-pkgs=${MODULE}`, "./..."], { cwd });
    const reports = Object.values(JSON.parse(stdout)).flatMap(({ nilaway }) => nilaway);
    return reports
      .map(({ posn }) => posn.split(":"))
      .map(([file, line]) => ({ path: relative(cwd, resolve(cwd, file)), line: Number(line) }));
  },
};

/**
 * A peer may report a mistake on another line than the marked one. So a report counts as finding it anywhere in the
 * declarations that nilbot's trace of it passes through, and as a false alarm only outside all of those.
 */
export function findings(folder) {
  const programs = readPrograms();
  const files = Object.assign({ "go.mod": `module ${MODULE}\n\ngo 1.23\n` }, ...programs);
  const declarationAt = ({ path, line }) => {
    const above = files[path].split("\n", line);
    return `${path}:${above.findLastIndex((text) => /^(?:func|var|type) /.test(text))}`;
  };
  const explained = check(writeFiles(folder, files), ["./..."], { preset: "strict" }).findings;
  const marks = marksOf(files).map((mark) => {
    const trace = explained.find(({ path, line }) => path === mark.path && line === mark.line)?.trace ?? [];
    return { ...mark, declarations: [mark, ...trace].filter(({ path }) => path in files).map(declarationAt) };
  });
  const mistakes = marks.filter(({ kind }) => kind === "want");
  const involved = new Set(marks.flatMap(({ declarations }) => declarations));
  const lines = Object.entries(TOOLS).map(([name, placesIn]) => {
    const places = placesIn(folder).filter(({ path }) => path in files);
    const reported = new Set(places.map(declarationAt));
    const exact = mistakes.filter((mark) => places.some(({ path, line }) => path === mark.path && line === mark.line));
    const near = mistakes.filter(({ declarations }) => declarations.some((one) => reported.has(one)));
    const alarms = [...reported].filter((one) => !involved.has(one));
    return `${name}: ${exact.length} on the line, ${near.length} on the way, ${alarms.length} false alarms`;
  });
  return { lines: [`${programs.length} programs with ${mistakes.length} mistakes`, ...lines], targets: [] };
}

/** Those that compile as folders of one module, each as texts by path. */
function readPrograms() {
  const names = readdirSync(FIXTURES, { recursive: true }).filter((name) => name.endsWith(".txtar"));
  return names.flatMap((name) => {
    const [comment, ...parts] = readFileSync(join(FIXTURES, name), "utf8").split(/^-- (\S+) --\r?\n/m);
    if (comment.startsWith("Does not compile") || parts.includes("go.mod")) return [];
    const folder = name.replace(/\.txtar$/, "");
    const files = parts.flatMap((path, index) =>
      index % 2 === 0 && path.endsWith(".go")
        ? [[`${folder}/${path}`, parts[index + 1].replaceAll(`"${MODULE}`, `$&/${folder}`)]]
        : [],
    );
    return [Object.fromEntries(files)];
  });
}

/** A mark on a line of its own speaks of the next line. */
function marksOf(files) {
  return Object.entries(files).flatMap(([path, text]) =>
    text.split("\n").flatMap((content, index) => {
      const kind = /\/\/ (want|likely|note) /.exec(content)?.[1];
      return kind ? [{ kind, path, line: index + (/^\s*\/\//.test(content) ? 2 : 1) }] : [];
    }),
  );
}
