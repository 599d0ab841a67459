/** What standard functions do with their arguments. All names are qualified, and built-in functions have no package. */

/** A method whose only effect is to change its receiver. */
export function onlySetsReceiver(callee: string): boolean {
  return /^(?:(?:strings\.Builder|bytes\.Buffer)\.Write\w*|sync\/atomic\.\w+\.(?:Store|Add))$/.test(callee);
}

export function writesThroughFirstArgument(callee: string): boolean {
  return /^(?:copy|clear|sync\/atomic\.(?:Store|Add|Swap|CompareAndSwap)\w+)$/.test(callee);
}

/** Other standard functions neither test the type in an interface that they get, nor store into a map of them. */
export function testsOrFillsInterfaces(callee: string): boolean {
  return /^(?:os\.Is|errors\.Is|maps\.(?:Copy|Insert))/.test(callee);
}
