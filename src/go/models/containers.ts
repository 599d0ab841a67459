/** The standard containers of `any`. All names are qualified, like `sync.Pool.Get`. */
import { lookupMember } from "../types/members.js";
import type { FuncSymbol, Package } from "../types/model.js";

export function isSyncContainerMethod(callee: string): boolean {
  return /^(?:sync\.(?:Pool|Map)|sync\/atomic\.Value)\./.test(callee);
}

/** A method of a container that puts its last argument in. */
export function storesLastArgument(callee: string): boolean {
  return isSyncContainerMethod(callee) && /\.(?:Put|Store|LoadOrStore|Swap|CompareAndSwap)$/.test(callee);
}

export function isContainerPackage(owner: Package | undefined): boolean {
  return owner?.origin === "table" && owner.importPath.startsWith("container/");
}

/** The `Push` of a `heap.Interface`, which gets what the program has given to `heap.Push`. */
export function isHeapPush({ name, receiver }: FuncSymbol): boolean {
  return name === "Push" && !!receiver && lookupMember(receiver.type, "Pop") !== undefined;
}

/** The position of the argument that a function uses as a key, and that must therefore be comparable. */
export function keyPositionOf(callee: string): number | undefined {
  if (callee === "context.WithValue") return 1;
  return /^sync\.Map\.(?:Load|Store|Delete|Swap|LoadOrStore|LoadAndDelete)$/.test(callee) ? 0 : undefined;
}
