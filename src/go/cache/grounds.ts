/**
 * Notes what each piece of work relies on, so that a later run can tell whether its result still holds.
 *
 * Whatever is worked out once and used again must keep its grounds and pass them on with each use. `gather` and
 * `remember` do that. A plain memo would hide them from all but its first user, whose results could then go stale.
 */

/** A premise about the source, another stored result, or several of these. */
export abstract class Ground {
  /** The work that has last noted it, which need not note it again. */
  notedIn = 0;
}

/** In the order in which they were first relied on. */
export class Grounds extends Ground {
  constructor(readonly parts: readonly Ground[]) {
    super();
  }
}

class Uncheckable extends Ground {}

/** Stands for what no later run could check. A result that relies on it is not stored. */
export const UNCHECKABLE: Ground = new Uncheckable();

/** Shared by all programs, as the stack is. Each piece of work that is under way has a stretch of it. */
const noted: Ground[] = [];
/** The innermost piece of work, or 0 where nothing is noted. */
let work = 0;
let worksBegun = 0;

export function isNoting(): boolean {
  return work !== 0;
}

export function relyOn(ground: Ground | undefined): void {
  if (ground === undefined || work === 0 || ground.notedIn === work) return;
  ground.notedIn = work;
  noted.push(ground);
}

export class Grounded<T> {
  constructor(
    private readonly value: T,
    readonly ground: Ground | undefined,
  ) {}

  use(): T {
    relyOn(this.ground);
    return this.value;
  }
}

/** Where `compute` throws, what it has read passes to the work around it, which may go on. */
export function gather<T>(compute: () => T): Grounded<T> {
  const outer = work;
  const start = noted.length;
  work = ++worksBegun;
  try {
    const value = compute();
    const count = noted.length - start;
    return new Grounded(value, count > 1 ? new Grounds(noted.splice(start)) : count > 0 ? noted.pop() : undefined);
  } finally {
    work = outer;
    if (outer === 0) noted.length = start;
  }
}

/** For work whose outcome some premise states in full, or that changes no result. */
export function unnoted<T>(compute: () => T): T {
  const outer = work;
  work = 0;
  try {
    return compute();
  } finally {
    work = outer;
  }
}

export interface Memo<Key, T> {
  get(key: Key): Grounded<T> | undefined;
  set(key: Key, value: Grounded<T>): unknown;
}

export function remember<Key, T>(memo: Memo<Key, T>, key: Key, compute: () => T): T {
  let known = memo.get(key);
  if (!known) {
    known = gather(compute);
    memo.set(key, known);
  }
  return known.use();
}
