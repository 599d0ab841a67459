/** The variables that the server reads, and what to say about one that it does not. */
import { distance } from "fastest-levenshtein";

export const VARIABLES = [
  "APP_ID",
  "PRIVATE_KEY",
  "PRIVATE_KEY_PATH",
  "WEBHOOK_SECRET",
  "WEBHOOK_PATH",
  "WEBHOOK_PROXY_URL",
  "NILBOT_PUBLIC_URL",
  "HOST",
  "PORT",
  "GHE_HOST",
  "GHE_PROTOCOL",
  "LOG_LEVEL",
  "NILBOT_DATA_DIR",
  "NILBOT_REDIS_URL",
  "NILBOT_ROLE",
  "NILBOT_CONCURRENCY",
  "NILBOT_THREADS",
  "NILBOT_ANALYSIS_SECONDS",
  "NILBOT_ANALYSIS_MB",
  "NILBOT_CACHE_MB",
  "NILBOT_RESULTS_MB",
  "NILBOT_DRAIN_SECONDS",
  "NILBOT_GOPROXY",
  "GOPRIVATE",
  "GONOPROXY",
  "HTTPS_PROXY",
  "HTTP_PROXY",
  "NO_PROXY",
  "https_proxy",
  "http_proxy",
  "no_proxy",
  "NODE_EXTRA_CA_CERTS",
] as const;

export type Variable = (typeof VARIABLES)[number];

/** Those that people know from Probot, Go and other tools. */
const LOOKALIKES: Readonly<Record<string, string>> = {
  REDIS_URL: "Did you mean NILBOT_REDIS_URL?",
  GOPROXY: "Did you mean NILBOT_GOPROXY?",
  ALL_PROXY: "Did you mean HTTPS_PROXY?",
  SSL_CERT_FILE: "Did you mean NODE_EXTRA_CA_CERTS?",
  GH_HOST: "Did you mean GHE_HOST?",
  GITHUB_API_URL: "Did you mean GHE_HOST?",
};
/** Compose reads its own from the same file, and Kubernetes sets these for each service whose name starts with nilbot. */
const OF_OTHER_TOOLS = /^COMPOSE_|^NILBOT_(?:\w+_)?(?:SERVICE_(?:HOST|PORT)|PORT(?:$|_\d))/;

export function isVariable(name: string): name is Variable {
  return VARIABLES.some((variable) => variable === name);
}

/** In the real environment, most variables are meant for other programs. */
export function isMeantForNilbot(name: string): boolean {
  return /^NILBOT_/i.test(name);
}

/** Undefined for a name that needs no word. A name that may be a piece of a key is not repeated. */
export function unknownVariable(name: string, place: "file" | "environment"): string | undefined {
  if (isVariable(name) || (OF_OTHER_TOOLS.test(name) && (place === "environment" || name !== "NILBOT_PORT"))) {
    return undefined;
  }
  const meant = nearestVariable(name);
  const advice = LOOKALIKES[name.toUpperCase()] ?? (meant && `Did you mean ${meant}?`);
  if (advice) return `nilbot does not read ${name}. ${advice}`;
  return `nilbot does not read ${/^[A-Z][A-Z\d_]{1,40}$/.test(name) ? name : "this variable"}.`;
}

function nearestVariable(name: string): Variable | undefined {
  const core = (text: string): string => text.toUpperCase().replace(/^(?:NILBOT|GITHUB(?:_APP(?!_ID))?)_|[-_.]/g, "");
  const distanceTo = (variable: Variable): number => distance(core(name), core(variable));
  const [nearest] = VARIABLES.toSorted((a, b) => distanceTo(a) - distanceTo(b));
  return nearest && distanceTo(nearest) <= Math.min(2, core(nearest).length / 4) ? nearest : undefined;
}
