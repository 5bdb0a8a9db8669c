import type { Settings } from "./settings";

/** Whether to read each sheet, by the word of these sheets in turn. One that has been ruled out has no say. */
export function ticksOf({ sheets }: Settings, sheetIds: readonly string[]): Record<string, boolean> {
  let ticks: Record<string, boolean> = {};
  for (const id of sheetIds) if (ticks[id] !== false) ticks = { ...sheets[id]?.otherSheets, [id]: true, ...ticks };
  const isSaid = (id: string): boolean => sheetIds.some((own) => sheets[own]?.otherSheets?.[id] === ticks[id]);
  return Object.fromEntries(Object.entries(ticks).filter(([id]) => isSaid(id)));
}

/** Keeps a tick with the plan, so that it holds whichever of the plan's sheets is in front. */
export function tick({ sheets }: Settings, planSheets: readonly string[], otherId: string, isRead: boolean): void {
  for (const id of planSheets) {
    const ticks = sheets[id]?.otherSheets;
    if (ticks && otherId in ticks) ticks[otherId] = isRead;
  }
  const owner = planSheets.find((id) => id !== otherId)!;
  sheets[owner] = { ...sheets[owner], otherSheets: { ...sheets[owner]?.otherSheets, [otherId]: isRead } };
}

/** The sheets of an inserted example have nothing but their ticks to hold them together. */
export function forgetTicks({ sheets }: Settings, planSheets: readonly string[]): void {
  for (const choices of planSheets.flatMap((id) => sheets[id] ?? [])) {
    const fellows = Object.keys(choices.otherSheets ?? {}).filter(
      (id) => choices.standsAlone && sheets[id]?.standsAlone,
    );
    choices.otherSheets = fellows.length > 0 ? Object.fromEntries(fellows.map((id) => [id, true])) : undefined;
  }
}
