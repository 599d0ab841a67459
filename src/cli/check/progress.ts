const QUIET_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

export interface Progress {
  /** Counts one more file, unless it is told the new count. */
  readonly step: (count?: number) => void;
  readonly clear: () => void;
}

interface Screen {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** A counter for long runs on a terminal. The analysis is synchronous, so steps drive it and no timer could. */
export function startProgress(
  describe: (done: number) => string,
  screen: Screen,
  now = (): number => performance.now(),
): Progress {
  let done = 0;
  let drawn = false;
  let nextDraw = now() + QUIET_MS;
  return {
    step(count = done + 1) {
      done = count;
      if (!screen.isTTY || now() < nextDraw) return;
      screen.write(`${CLEAR_LINE}${describe(done)}`);
      drawn = true;
      nextDraw = now() + REDRAW_MS;
    },
    clear() {
      if (drawn) screen.write(CLEAR_LINE);
    },
  };
}
