/** JSON has no big integers and no infinity, so a record holds a scalar's constants as text. */
import type { Scalar } from "../ir/values/scalar.js";
import type { Constant } from "../types/model.js";

export type ScalarRecord = readonly [low: string, high: string, equals: string, ...excluded: string[]];

export function writeScalar({ low, high, equals, excluded }: Scalar): ScalarRecord {
  return [String(low), String(high), equals === undefined ? "" : writeConstant(equals), ...excluded.map(writeConstant)];
}

export function readScalar([low, high, equals, ...excluded]: ScalarRecord): Scalar {
  return {
    equals: equals ? readConstant(equals) : undefined,
    excluded: excluded.map(readConstant),
    low: Number(low),
    high: Number(high),
  };
}

function writeConstant(constant: Constant): string {
  const mark = typeof constant === "bigint" ? "i" : (typeof constant).charAt(0);
  return `${mark}${constant}`;
}

function readConstant(text: string): Constant {
  const rest = text.slice(1);
  if (text[0] === "i") return BigInt(rest);
  if (text[0] === "n") return Number(rest);
  return text[0] === "b" ? rest === "true" : rest;
}
