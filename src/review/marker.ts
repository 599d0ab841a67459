/**
 * The hidden first line of what nilbot posts, which is all that it remembers of a pull request. Later releases must
 * still read version 1. Only the first line counts, because a suggestion can quote anything.
 */
import { createHash } from "node:crypto";
import type { Finding } from "../analysis/finding.js";

/** Hashes, in three parts so that a finding is still known when its file or its function is renamed. */
export interface Fingerprint {
  readonly mistake: string;
  readonly declaration: string;
  readonly file: string;
}

export interface CommentMarker {
  readonly fingerprint: Fingerprint;
  readonly gone: boolean;
}

export interface ReviewMarker {
  /** The merge base. With the review's commit it names the diff that was reviewed. */
  readonly base: string;
  /** What the review told of, with or without a comment. */
  readonly fingerprints: readonly Fingerprint[];
}

/** Of nilbot's answer to a command in a comment's thread. */
export interface AnswerMarker {
  readonly outcome: (typeof OUTCOMES)[number];
  /** The id of the comment that held the command. */
  readonly commandId: number;
}

const OUTCOMES = ["dismissed", "restored", "explained"] as const;
const ANSWER_MARKER = /^<!-- nilbot:v1 (\w+) (\d+) -->/;
/** Half of what a body may hold. */
const MAX_FINGERPRINTS = 1200;
/** As many as one review can have comments. */
const MAX_RANKS = 25;
const FINGERPRINT = String.raw`\w{12}\.\w{6}\.\w{6}`;
const COMMENT_MARKER = new RegExp(`^<!-- nilbot:v1 (finding|gone) (${FINGERPRINT}) -->`);
const REVIEW_MARKER = new RegExp(String.raw`^<!-- nilbot:v1 review (\w+)((?: ${FINGERPRINT})*) -->`);

export function fingerprintOf({ rule, subject, declaration, path }: Finding): Fingerprint {
  return { mistake: mistakeHash(rule, subject), declaration: hash(declaration, 6), file: fileHash(path) };
}

/** The finding's `mistake` at each rank among its equals. Its rank changes when one above it comes or goes. */
export function mistakeAtEachRank({ rule, subject }: Finding): string[] {
  return Array.from({ length: MAX_RANKS }, (_, rank) => mistakeHash(rule, subject.replace(/\d+$/, String(rank))));
}

export function fileHash(path: string): string {
  return hash(path, 6);
}

export function writeCommentMarker({ fingerprint, gone }: CommentMarker): string {
  return `<!-- nilbot:v1 ${gone ? "gone" : "finding"} ${writeFingerprint(fingerprint)} -->`;
}

export function readCommentMarker(body: string): CommentMarker | undefined {
  const [, state, fingerprint] = COMMENT_MARKER.exec(body) ?? [];
  return fingerprint ? { fingerprint: readFingerprint(fingerprint), gone: state === "gone" } : undefined;
}

export function withoutCommentMarker(body: string): string {
  return body.replace(COMMENT_MARKER, "").trim();
}

export function writeReviewMarker({ base, fingerprints }: ReviewMarker): string {
  const words = [base, ...fingerprints.slice(0, MAX_FINGERPRINTS).map(writeFingerprint)];
  return `<!-- nilbot:v1 review ${words.join(" ")} -->`;
}

export function readReviewMarker(body: string): ReviewMarker | undefined {
  const [, base, list = ""] = REVIEW_MARKER.exec(body) ?? [];
  return base ? { base, fingerprints: list.split(" ").slice(1).map(readFingerprint) } : undefined;
}

export function writeAnswerMarker({ outcome, commandId }: AnswerMarker): string {
  return `<!-- nilbot:v1 ${outcome} ${commandId} -->`;
}

export function readAnswerMarker(body: string): AnswerMarker | undefined {
  const [, word, commandId] = ANSWER_MARKER.exec(body) ?? [];
  const outcome = OUTCOMES.find((known) => known === word);
  return outcome && { outcome, commandId: Number(commandId) };
}

export function writeFingerprint({ mistake, declaration, file }: Fingerprint): string {
  return `${mistake}.${declaration}.${file}`;
}

function readFingerprint(text: string): Fingerprint {
  const [mistake = "", declaration = "", file = ""] = text.split(".");
  return { mistake, declaration, file };
}

function mistakeHash(rule: string, subject: string): string {
  return hash(`${rule}\0${subject}`, 12);
}

function hash(text: string, length: number): string {
  return createHash("sha256").update(text).digest("hex").slice(0, length);
}
