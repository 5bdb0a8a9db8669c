/** What receipts show of a lead time, in days. */
export interface MeasuredLeadTime {
  mean: number;
  deviation: number;
  receipts: number;
}

const RECEIPTS = { fewest: 5, most: 30 };

/** From the days that each delivery took, the oldest first. Only the latest count, since suppliers change. */
export function measuredLeadTime(days: readonly number[]): MeasuredLeadTime | undefined {
  const latest = days.slice(-RECEIPTS.most);
  if (latest.length < RECEIPTS.fewest) return undefined;
  const mean = latest.reduce((sum, each) => sum + each, 0) / latest.length;
  const squares = latest.reduce((sum, each) => sum + (each - mean) ** 2, 0);
  return { mean, deviation: Math.sqrt(squares / (latest.length - 1)), receipts: latest.length };
}

/** By more than chance would have it, and by enough to matter: a fifth, and two days. */
export function clearlyDiffers({ mean, deviation, receipts }: MeasuredLeadTime, stated: number): boolean {
  return Math.abs(mean - stated) > Math.max((2 * deviation) / Math.sqrt(receipts), 0.2 * stated, 2);
}
