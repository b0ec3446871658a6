import type { Placement, Plan } from '../../core/tree/index.js';

/** The plan that turns a list of this length into these rows. It leaves out those that stay where they are. */
export function planRows(length: number, rows: readonly Placement[]): Plan {
  return Array.from({ length: Math.max(length, rows.length) }, (_, index) => [index, rows[index]] as const).filter(
    ([index, row]) => !row || ('from' in row ? row.from !== index : index < length || !isAtBaselineIndex(row, index))
  );
}

// Such a row at the end of a list needs no field until somebody asks for one.
function isAtBaselineIndex({ source }: Exclude<Placement, { from: unknown }>, index: number): boolean {
  return !!source && 'key' in source && source.key === index;
}
