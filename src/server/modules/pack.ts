/** A module in one cache entry: a line of JSON with each file's path and size, then their contents. */
import { z } from "zod";

const indexSchema = z.object({ version: z.literal(1), files: z.array(z.tuple([z.string(), z.number().int().min(0)])) });

export function pack(files: ReadonlyMap<string, Uint8Array>): Buffer {
  const index = { version: 1, files: [...files].map(([path, content]) => [path, content.length]) };
  return Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), ...files.values()]);
}

/** Undefined where the entry was cut short by a crash, or has another version. */
export function unpack(packed: Buffer): Record<string, Uint8Array> | undefined {
  let offset = packed.indexOf("\n") + 1;
  const index = parseIndex(packed.toString("utf8", 0, offset));
  if (!index) return undefined;
  const files = index.files.map(([path, size]) => {
    offset += size;
    return [path, packed.subarray(offset - size, offset)] as const;
  });
  return offset === packed.length ? Object.fromEntries(files) : undefined;
}

function parseIndex(line: string): z.infer<typeof indexSchema> | undefined {
  try {
    return indexSchema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}
