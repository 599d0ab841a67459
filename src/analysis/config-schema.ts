import { z } from "zod";
import { RULES } from "../rules/catalog.js";

export const MOST_COMMENTS = 25;

export const ruleLevelSchema = z.enum(["off", "note", "warning", "error"]);
export const globSchema = z.string().regex(/^[^!]/).max(500);
export const functionNameSchema = z.string().regex(/^[^\s()*]+\.[^\s()*./]+$/);

/** The value of each key, as the documentation spells it. config.ts maps other spellings to these. */
export const KEY_SCHEMAS = {
  preset: z.enum(["default", "strict"]).describe("default reports errors and warnings; strict adds notes"),
  confidence: z.enum(["high", "medium"]).describe("medium also reports the findings of medium confidence, as notes"),
  rules: z
    .strictObject(Object.fromEntries(RULES.map((rule) => [rule.id, ruleLevelSchema.describe(rule.summary).optional()])))
    .describe("The level of single rules, whatever the preset says"),
  exclude: z.array(globSchema).describe("Globs of files that are read for their types but never reported"),
  "no-return": z.array(functionNameSchema).describe("Functions that never return, like example.com/shop/log.Die"),
  "fail-on": z.enum(["never", "error", "warning"]).describe("The lowest level of finding that fails the check run"),
  "max-comments": z.int().min(0).max(MOST_COMMENTS).describe("The most comments in one review"),
  drafts: z.boolean().describe("Whether draft pull requests are reviewed"),
  _extends: z.string().describe("Another file to start from, as [owner/]repository[:path]"),
};

export type ConfigKey = keyof typeof KEY_SCHEMAS;

/** The content of nilbot.schema.json, which editors use to complete and check the file. */
export function configJsonSchema(): object {
  const schema = z.strictObject(KEY_SCHEMAS).partial().meta({ title: "nilbot configuration" });
  return z.toJSONSchema(schema, { target: "draft-7" });
}
