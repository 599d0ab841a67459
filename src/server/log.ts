import { type DestinationStream, destination, type Logger, pino } from "pino";
import { JobFailure } from "../github/job.js";
import { NetworkError } from "../http/network-error.js";

/** Errors are cut down, since Octokit's and Probot's carry whole requests and payloads. */
const serializers = { err: describeError, error: describeError };

/** JSON lines. */
export function createLog(level: string, stream: DestinationStream = destination({ fd: 1, sync: true })): Logger {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers,
    },
    stream,
  );
}

/** nilbot's part of the log of a Probot that someone else has set up. */
export function logWithin(parent: Logger): Logger {
  return parent.child({ name: "nilbot" }, { serializers });
}

/** The logger for Probot, which at debug level writes out payloads and request bodies, and so source. */
export function probotLog(log: Logger): Logger {
  return log.child({}, { level: log.isLevelEnabled("debug") ? "info" : log.level });
}

function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return String(error);
  const { code, status } = error as { code?: unknown; status?: unknown };
  const isUnderstood = error instanceof JobFailure || error instanceof NetworkError;
  return { type: error.name, message: error.message, code, status, stack: isUnderstood ? undefined : error.stack };
}
