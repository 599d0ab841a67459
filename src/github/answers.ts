/** What GitHub can answer in place of what was asked for, and what follows from it. docs/self-hosting.md lists it. */

export interface Answer {
  /** Like `GET /repos/{owner}/{repo}`. */
  readonly route: string;
  /** Undefined where no whole answer came. */
  readonly status: number | undefined;
  /** GitHub's message with its list of errors, or the page that came instead. */
  readonly text: string;
  readonly headers: Readonly<Record<string, unknown>>;
}

export type Handling =
  /** It passes: back off and try again. */
  | "retry"
  /** Wait, and hold back the installation's other jobs too. */
  | "rate-limit"
  /** It may last, and the caller has another way. Until that is taken, it is tried again. */
  | "fall-back"
  /** Someone has to act, and the check run says how. */
  | "final";

export interface AnswerKind {
  readonly handling: Handling;
  /** The conditions. Each that is given must hold. */
  readonly statuses?: readonly number[];
  readonly route?: RegExp;
  readonly text?: RegExp;
  readonly when?: (answer: Answer) => boolean;
  /** A final answer that can also be a passing one is believed only at this attempt. */
  readonly believedAt?: number;
  /** What to do about it, for whoever reads the check run or the log. */
  readonly advice?: string;
}

export const TOKEN_ROUTE = "POST /app/installations/{installation_id}/access_tokens";
const TOKEN = /\/access_tokens$/;
const DIFF = /\/compare\/|\/pulls\/\{pull_number\}\/files$/;
const NEW_REVIEW = /^POST .*\/reviews$/;

/** The first row that fits decides, and the last fits all. */
const ANSWERS = {
  "rate-limit": {
    handling: "rate-limit",
    when: ({ status, text, headers }) =>
      status === 429 ||
      (status === 403 &&
        ("retry-after" in headers || headers["x-ratelimit-remaining"] === "0" || /rate limit|abuse/i.test(text))),
  },
  // Also the lasting answer to a review with more comments than GitHub takes at once.
  "too-quick": { handling: "rate-limit", statuses: [403, 422], text: /submitted too quickly/i },

  "wrong-key": {
    handling: "retry",
    statuses: [401, 404],
    when: ({ status, text, route }) =>
      /Integration not found/i.test(text) || (status === 401 && / \/app\b/.test(route) && !isPage(text)),
    advice: "APP_ID and PRIVATE_KEY must be those of one App on this host, and the server's clock must be right.",
  },
  "no-installation": {
    handling: "final",
    statuses: [403, 404],
    route: TOKEN,
    text: /suspended|not found/i,
    advice: "The App has been suspended or uninstalled.",
  },
  // For some seconds after a push, mostly from a fork.
  "unknown-commit": {
    handling: "retry",
    statuses: [404, 422],
    text: /No commit found|commitOID is not part of the pull request/i,
  },
  "no-common-ancestor": {
    handling: "final",
    statuses: [404],
    text: /No common ancestor/i,
    advice: "Rebase the branch on its base branch.",
  },
  // The way round: the other list of files or the two trees, and a review without comments.
  "no-diff": {
    handling: "fall-back",
    when: ({ status, route, text }) =>
      /not_available|too_large|diff is (?:taking|temporarily)/i.test(text) ||
      (DIFF.test(route) && (status === 502 || status === 504)),
    advice: "A smaller pull request, or one that is up to date with its base branch, is easier for GitHub to compare.",
  },
  // The way round: single files.
  "no-archive": {
    handling: "fall-back",
    route: /\/tarball\//,
    advice: "nilbot must be able to reach the host from which GitHub serves archives.",
  },
  "pending-review": {
    handling: "final",
    statuses: [422],
    text: /one pending review/i,
    advice: "Submit or discard the pending review of this account.",
  },
  // One bad comment rejects all, and is not named. The way round: a review that lists the findings.
  "comments-refused": { handling: "fall-back", statuses: [422], route: NEW_REVIEW },

  "no-answer": { handling: "retry", when: ({ status }) => status === undefined },
  outage: { handling: "retry", when: ({ status = 0 }) => status >= 500 || status === 408 || status === 409 },
  "not-from-github": {
    handling: "retry",
    when: ({ status, text }) => status === 407 || isPage(text),
    advice: "A proxy or firewall may have answered in GitHub's place: see HTTPS_PROXY and GHE_HOST.",
  },
  // A new token, pull request or commit can be unknown for a moment.
  "unknown-token": { handling: "retry", statuses: [401] },
  "not-found": {
    handling: "retry",
    statuses: [404],
    advice: "The repository may have been deleted, or nilbot's access to it taken away.",
  },
  "address-refused": {
    handling: "final",
    statuses: [403],
    text: /IP allow list/i,
    advice: "Add the address of nilbot's server to the organisation's IP allow list.",
  },
  // A new token can lack its permissions for a moment.
  "no-permission": {
    handling: "final",
    statuses: [403],
    text: /not accessible by/i,
    believedAt: 3,
    advice: "nilbot must be able to read contents, and to write pull requests and, as an App, checks.",
  },
  closed: {
    handling: "final",
    when: ({ status, text }) => status === 410 || status === 451 || /\b(?:archived|locked|disabled)\b/i.test(text),
    advice: "The repository or pull request is archived, locked or disabled.",
  },
  other: { handling: "final", believedAt: 3 },
} satisfies Record<string, AnswerKind>;

export type AnswerName = keyof typeof ANSWERS;
export const ANSWER_KINDS: Readonly<Record<AnswerName, AnswerKind>> = ANSWERS;

export function classify(answer: Answer): AnswerName {
  const fits = ({ statuses, route, text, when }: AnswerKind): boolean =>
    (statuses?.includes(answer.status ?? 0) ?? true) &&
    (route?.test(answer.route) ?? true) &&
    (text?.test(answer.text) ?? true) &&
    (when?.(answer) ?? true);
  return (Object.keys(ANSWERS) as AnswerName[]).find((name) => fits(ANSWER_KINDS[name])) ?? "other";
}

/** The API answers in JSON. */
export function isPage(text: string): boolean {
  return text.startsWith("<");
}
