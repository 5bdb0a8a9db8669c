export { answersSame, forgetValue, inputNamed, keepAnswers, keepValues, renameLabel, valuesFor } from "./answers";
export { ASKED_SHEETS, INPUTS_CHANGED, outdatedSheets, scheduleResults, withBasis } from "./asked-sheets";
export { type Cause, causesOf, type Need, needsOf, reachOf, shapeOf } from "./causes";
export { hasChanged, haveInputsChanged, refuseIfChanged } from "./changes";
export { checkHost, type Verdict } from "./check/check-host";
export { type Host } from "./check/host";
export { checkReport, checkSummary } from "./check/report";
export {
  addInputRanges,
  chooseDestination,
  forget,
  forgetOtherSheets,
  includeSheet,
  namedArea,
  type Situation,
  situationOf,
  wantLevels,
} from "./choices";
export { keptCurrent, type NamedBlock } from "./file-upkeep";
export { insertExample } from "./insert-example";
export { Cancelled, Job } from "./job";
export { insertLiveFormulas, solveAndUpdateFormula } from "./live-formulas";
export { keepPicks, type Picks } from "./picks";
export { definingSheets } from "./plan-values";
export { areasChosen, portableAnswers, replacing } from "./portable";
export { resultSheets, type WantedSheets } from "./result-sheets";
export { unreadNotes } from "./review-sheets";
export { type Settings, settingsFrom, storedText } from "./settings";
export { type Outcome, type SolveOptions, solveSheet } from "./solve-sheet";
export { correctionBehind, forgetCorrection, keepChoice } from "./table-corrections";
export { takeSelectionAsTable } from "./table-range";
export { tick, ticksOf } from "./ticks";
export { readArea, writeBlock } from "./transfer";
export { cellBeingEdited, type Cells, Obstruction, type Overview, type SheetInfo, type Workbook } from "./workbook";
export { writeAsked } from "./write-asked";
export { writeReport } from "./write-report";
