/** Every source of nil. A new one is a file in this folder, a line here, its words in ../messages, and rows in the judge's table. */
import { FOLLOWED } from "./followed.js";
import { implementation } from "./implementation.js";
import { lateTest } from "./late-test.js";
import { neverSet } from "./never-set.js";
import { optionalField } from "./optional-field.js";
import type { NilSource } from "./source.js";
import { success } from "./success.js";
import { testedEntry } from "./tested-entry.js";
import { walkEntry } from "./walk-entry.js";

export const SOURCES = {
  ...FOLLOWED,
  "late-test": lateTest,
  "walk-entry": walkEntry,
  success,
  implementation,
  "never-set": neverSet,
  "optional-field": optionalField,
  "tested-entry": testedEntry,
} satisfies Record<string, NilSource>;

export type SourceId = keyof typeof SOURCES;

export const SOURCE_IDS = Object.keys(SOURCES) as SourceId[];
