export {
  acrossItemsSentences,
  limitsOf,
  limitsTable,
  sharedOrdersOf,
  sharedOrdersTable,
  steadyFillRate,
  tradeOffCharts,
} from "./across-items";
export { datedFlags, runsOutSentence } from "./action-text";
export { fairDealText, rowNotes, sentence } from "./advice";
export { backtestBlock, backtestChart, backtestTable, shortBacktestTable } from "./backtest";
export { backtestNotes, backtestVerdict } from "./backtest-words";
export { tableStylings, tableWidths } from "./block-builder";
export { CAFE_FILE, cafeSheets } from "./cafe-example";
export { cashByMonth, cashNotes, cashTable } from "./cash";
export { chartTable, costChart, type LineChart, parseAxis, stockChart, whyNotLowest } from "./charts";
export { compareAll, comparedInFull, savingsTable, withTotalRow } from "./comparison";
export { COMPONENTS, costsTable } from "./costs-report";
export { type Example, EXAMPLES } from "./examples";
export { type ReportRequest, savingSentences } from "./first-page";
export { inBuyersTerms, isBuyerAlone, withSharedCost } from "./for-reading";
export { type ForecastRecord, forecastRecord, forecastSentence, forecastTable } from "./forecast";
export { forecastChart } from "./forecast-chart";
export { reportBlock } from "./full-report";
export { type InputLine, inputLines, inputsTable } from "./inputs-report";
export { idleTargetSentence, type KeyFigure, keyFigures, tally } from "./key-figures";
export { minMaxTable } from "./min-max";
export { orderLogBlock } from "./order-log";
export { importTable, leftOutSentence, NO_STOCK, type Orders, ordersOf, ordersSentence, ordersTable } from "./orders";
export { sharedAssumptions, totalFigures, totalsCaveat } from "./plan-sheet";
export { planTable } from "./plan-table";
export { purchaseOrdersBlock } from "./purchase-orders";
export { allQuotes, quotesTable } from "./quotes";
export {
  type ItemRecord,
  itemRecord,
  type LevelRecord,
  type OptimumRecord,
  type PlanRecord,
  type QuestionRecord,
  questionRecord,
  tableRecords,
} from "./records";
export {
  CatalogueResults,
  leftOutNote,
  resultBlock,
  type ResultSheet,
  resultSheet,
  SHEET_NAMES,
  tableSheets,
} from "./result-blocks";
export { findColumn, valueOf } from "./result-columns";
export { bestLine, CHECK, ERROR, NO_DEMAND, ResultTable } from "./results";
export {
  changesSentence,
  changeText,
  decisionSentences,
  isCarriedOver,
  placedSentence,
  reviewBlock,
  reviewReason,
  reviewRecords,
  reviewTable,
  reviewWarnings,
} from "./review";
export {
  actionsTable,
  excessTable,
  NO_SCHEDULE,
  type PlannedOrderRecord,
  plannedOrdersTable,
  type ProjectionRecord,
  projectionTable,
  scheduleSentence,
  unscheduledNotes,
} from "./schedule";
export { scheduleChart } from "./schedule-chart";
export { type ScheduleRecord, scheduleRecord } from "./schedule-record";
export {
  projectionPeriod,
  SCHEDULE_KINDS,
  SCHEDULE_LIMITS,
  type ScheduleKind,
  scheduleKinds,
  scheduleSheet,
  tooLargeForSheets,
} from "./schedule-sheets";
export { driversTable, sensitivityTable, splitValues, sweepLevelsTable } from "./sensitivity";
export { runChart, runNote, runTable, simulationTable, totalRuns, whyNotRun } from "./simulation";
export {
  display,
  headings,
  money,
  pickColumns,
  plainHeading,
  ROW_LOOKS,
  stackByItem,
  type Table,
  withoutEmptyColumns,
} from "./table";
export { lineSentence } from "./why";
