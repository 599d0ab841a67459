/** Values of GOOS and GOARCH, the most common first: a file is analysed for the first that it builds on. */
export const SYSTEMS: readonly string[] =
  "linux darwin windows freebsd openbsd netbsd dragonfly solaris illumos aix android ios plan9 js wasip1 zos hurd nacl".split(
    " ",
  );

export const ARCHITECTURES: readonly string[] = [
  ..."amd64 arm64 386 arm wasm riscv64 ppc64le ppc64 s390x loong64 mips64 mips64le mips mipsle".split(" "),
  ..."amd64p32 armbe arm64be mips64p32 mips64p32le ppc riscv s390 sparc sparc64".split(" "),
];

const NOT_UNIX = ["windows", "plan9", "js", "wasip1", "zos", "nacl"];
const ALSO_COUNTS_AS: Readonly<Record<string, string>> = { android: "linux", ios: "darwin", illumos: "solaris" };
const ONLY_ARCHITECTURE: Readonly<Record<string, string>> = { js: "wasm", wasip1: "wasm", aix: "ppc64", zos: "s390x" };

export interface Platform {
  readonly system: string;
  readonly architecture: string;
}

export const PLATFORMS: readonly Platform[] = ARCHITECTURES.flatMap((architecture) =>
  SYSTEMS.filter((system) => runsOn(system, architecture)).map((system) => ({ system, architecture })),
);

function runsOn(system: string, architecture: string): boolean {
  const only = ONLY_ARCHITECTURE[system];
  return only ? only === architecture : architecture !== "wasm";
}

export function isPlatformTag(tag: string): boolean {
  return tag === "unix" || SYSTEMS.includes(tag) || ARCHITECTURES.includes(tag);
}

export function platformHas({ system, architecture }: Platform, tag: string): boolean {
  if (tag === "unix") return !NOT_UNIX.includes(system);
  return tag === system || tag === architecture || tag === ALSO_COUNTS_AS[system];
}
