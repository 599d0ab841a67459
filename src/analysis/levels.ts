/** What the settings make of a problem: its level, and whether it is reported. */
import { type Confidence, type Level, RULES } from "../rules/catalog.js";
import type { Problem } from "../rules/rule.js";
import type { Settings } from "./settings.js";

/** The surest first. */
export const CONFIDENCES: readonly Confidence[] = ["high", "medium", "low"];

export interface RatedProblem extends Problem {
  readonly confidence: Confidence;
}

/** The confidence follows from the rule's own level, so a level in the settings does not change it. */
export function rate(problem: Problem, settings: Settings): RatedProblem {
  const confidence = problem.confidence ?? confidenceAt(problem.level);
  return { ...problem, confidence, level: levelOf(problem, confidence, settings) };
}

export function confidenceAt(level: Level): Confidence {
  return level === "note" ? "low" : "high";
}

export function isOff(rule: string, settings: Settings): boolean {
  return settings.rules[rule] === "off";
}

/** Naming a rule turns it on if it has only notes. The notes of any other rule need `strict`, or `confidence`. */
export function isAskedFor(rule: string, confidence: Confidence, settings: Settings): boolean {
  if (confidence === "high" || confidence === settings.confidence || settings.preset === "strict") return true;
  return settings.rules[rule] !== undefined && !isOff(rule, settings) && isOnlyAdvice(rule);
}

function levelOf({ rule, level }: Problem, confidence: Confidence, settings: Settings): Level {
  const configured = settings.rules[rule] === "off" ? undefined : settings.rules[rule];
  if (confidence === "high") return configured ?? level;
  return confidence === "low" && isOnlyAdvice(rule) ? (configured ?? "note") : "note";
}

function isOnlyAdvice(rule: string): boolean {
  return RULES.some(({ id, level }) => id === rule && level === "note");
}
