/** Node reserves 10 GB of addresses for the parser's WebAssembly memory, which `ulimit -v` can forbid. */

/** With this flag of Node's, it reserves only what it uses. */
export const FRUGAL_FLAG = "--disable-wasm-trap-handler";
const CODE = "NILBOT_ADDRESS_SPACE";

export function addressSpaceError(cause: Error): Error {
  const message = `the Go parser cannot reserve its memory; raise \`ulimit -v\`, or set NODE_OPTIONS=${FRUGAL_FLAG}`;
  return Object.assign(new Error(message, { cause }), { code: CODE });
}

/** By a code, since the engine's bundle has its own copy of any class. */
export function isAddressSpaceError(error: unknown): boolean {
  return error instanceof Error && "code" in error && error.code === CODE;
}
