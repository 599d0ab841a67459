import type { Level } from "./finding.js";

/** The part of the configuration that decides what is found. */
export interface Settings {
  readonly preset: "default" | "strict";
  /** The lowest confidence that is reported. `strict` reports all, whatever this says. */
  readonly confidence: "high" | "medium";
  /** By rule id; a rule that is not named follows the preset. */
  readonly rules: Readonly<Record<string, Level | "off">>;
  /** Globs of files that are read for types but never reported. */
  readonly exclude: readonly string[];
  /** Functions that never return, like `example.com/shop/log.Die` or `example.com/shop/log.Logger.Die`. */
  readonly noReturn: readonly string[];
  /** The folder from which `exclude`, `vendor/` and `testdata/` count, where that is not the source tree's root. */
  readonly repositoryFolder?: string;
}

export const DEFAULT_SETTINGS: Settings = {
  preset: "default",
  confidence: "high",
  rules: {},
  exclude: [],
  noReturn: [],
};
