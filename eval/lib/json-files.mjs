import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import writeFileAtomic from "write-file-atomic";

export function readJson(file, schema) {
  return parse(readText(file), schema, file);
}

/** One JSON value on each line that is not blank. */
export function readJsonLines(file, schema) {
  return readText(file)
    .split("\n")
    .flatMap((line, index) => (line.trim() ? [parse(line, schema, `${file}:${index + 1}`)] : []));
}

export function writeJson(file, value) {
  writeText(file, `${JSON.stringify(value, null, 2)}\n`);
}

export function writeJsonLines(file, values) {
  writeText(file, values.map((value) => `${JSON.stringify(value)}\n`).join(""));
}

function readText(file) {
  if (!existsSync(file)) throw new Error(`${file} does not exist`);
  return readFileSync(file, "utf8");
}

function writeText(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileAtomic.sync(file, text);
}

function parse(text, schema, where) {
  let value;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new Error(`${where}: ${error.message}`);
  }
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const [{ path, message }] = error.issues;
  throw new Error([where, path.join("."), message].filter(Boolean).join(": "));
}
