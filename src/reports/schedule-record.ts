import { cashOf, type ItemSchedule } from "../analysis";
import type { Answer } from "../planning";
import { cashTable } from "./cash";
import { tableRecords } from "./records";
import {
  actionsTable,
  excessTable,
  type PlannedOrderRecord,
  plannedOrderRecords,
  type ProjectionRecord,
  projectionRecord,
} from "./schedule";
import { projectionPeriod } from "./schedule-sheets";

/** The year ahead, as JSON has it. */
export interface ScheduleRecord {
  plannedOrders: PlannedOrderRecord[];
  projection: ProjectionRecord[];
  cash: Record<string, unknown>[];
  actions: Record<string, unknown>[];
  excess: Record<string, unknown>[];
}

function projectionRecords(schedules: readonly ItemSchedule[]): ProjectionRecord[] {
  const period = projectionPeriod(schedules);
  return schedules.map((schedule) => projectionRecord(schedule, period));
}

export function scheduleRecord(schedules: readonly ItemSchedule[], answers: readonly Answer[]): ScheduleRecord {
  return {
    plannedOrders: plannedOrderRecords(schedules),
    projection: projectionRecords(schedules),
    cash: tableRecords(cashTable(cashOf(schedules))),
    actions: tableRecords(actionsTable(answers)),
    excess: tableRecords(excessTable(answers)),
  };
}
