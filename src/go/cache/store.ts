/** Lists of texts by key. It may lose any of them at any time, but never gives one that was not put under that key. */
export interface Store {
  /** The oldest first, in UTF-8. Most of it is never decoded, and as bytes it costs the garbage collector nothing. */
  read(key: string): Buffer[];
  /** A text holds no control character other than line feeds, as JSON does not. */
  append(key: string, text: string): void;
  replace(key: string, texts: readonly string[]): void;
  /** Call it after a run's last write. It keeps the store within its size. */
  trim(): void;
}
