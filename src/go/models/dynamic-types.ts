/** The types that standard functions document for results that they declare as `any`. */

const PUBLIC_KEYS = [
  "*crypto/rsa.PublicKey",
  "*crypto/dsa.PublicKey",
  "*crypto/ecdsa.PublicKey",
  "crypto/ed25519.PublicKey",
  "*crypto/ecdh.PublicKey",
];
const PRIVATE_KEYS = [
  "*crypto/rsa.PrivateKey",
  "*crypto/ecdsa.PrivateKey",
  "crypto/ed25519.PrivateKey",
  "*crypto/ecdh.PrivateKey",
];

/** Over all platforms, the most common first. */
const BY_CALLEE: ReadonlyMap<string, readonly string[]> = new Map([
  ["crypto/x509.ParsePKIXPublicKey", PUBLIC_KEYS],
  ["crypto/x509.ParsePKCS8PrivateKey", PRIVATE_KEYS],
  ["os.ProcessState.Sys", ["syscall.WaitStatus", "*syscall.Waitmsg"]],
  ["os.ProcessState.SysUsage", ["*syscall.Rusage", "*syscall.Waitmsg"]],
]);

const FILE_DETAILS = ["*syscall.Stat_t", "*syscall.Win32FileAttributeData", "*syscall.Dir"];

/**
 * All names are qualified. `receiverSource` is the function that gave the callee's receiver: other file systems than
 * that of package `os` put their own types behind `FileInfo.Sys`.
 */
export function documentedTypesOf(callee: string, receiverSource: string): readonly string[] | undefined {
  const isOsFile = callee === "io/fs.FileInfo.Sys" && /^os\.(?:Stat|Lstat|File\.Stat)$/.test(receiverSource);
  return isOsFile ? FILE_DETAILS : BY_CALLEE.get(callee);
}

/** Packages whose types look like those of `syscall` and are no aliases of them, which is known without their source. */
export function isSyscallLookalike(type: string): boolean {
  return /^\*?golang\.org\/x\/sys\/\w+\.(?:Stat_t|WaitStatus|Rusage|Win32FileAttributeData)$/.test(type);
}
