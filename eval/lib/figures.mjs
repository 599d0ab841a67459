/** How figures are worked out and printed. */

const Z_95 = 1.96;

export function share(part, whole) {
  return whole === 0 ? "0/0" : `${part}/${whole} (${((100 * part) / whole).toFixed(1)}%)`;
}

/** Wilson's 95% interval, which unlike the normal one holds for small samples and for shares near 0 or 1. */
export function interval(part, whole) {
  const squared = Z_95 ** 2;
  const centre = (part + squared / 2) / (whole + squared);
  const radius = (Z_95 * Math.sqrt((part * (whole - part)) / whole + squared / 4)) / (whole + squared);
  return [Math.max(0, centre - radius), Math.min(1, centre + radius)];
}

/** The first row is the heading. The first column is aligned left, and the others right. */
export function printTable(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)));
  const padded = (cell, column) => String(cell)[column === 0 ? "padEnd" : "padStart"](widths[column]);
  for (const row of rows) console.log(row.map(padded).join("  ").trimEnd());
}
