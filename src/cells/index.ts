export {
  areaName,
  areaOf,
  cellName,
  columnName,
  columnNumber,
  contains,
  overlap,
  parseArea,
  partOf,
  type Place,
  placeName,
  placeOf,
  spanName,
} from "./address";
export {
  type Appearance,
  type Block,
  type BlockChart,
  type CellStyle,
  type Look,
  LOOKS,
  POINTS_PER_CHARACTER,
  stylesByRow,
  type Styling,
  type Value,
} from "./block";
export {
  type Area,
  type Book,
  type Cell,
  type DecimalMark,
  type DefinedName,
  extentOf,
  type Formula,
  isError,
  isFormatted,
  MOST_CELLS,
  plainValue,
  type Sheet,
  SHEET_COLUMNS,
  SHEET_ROWS,
  type Span,
  widthOf,
} from "./cell";
export { csvRow } from "./csv-row";
export { DAYS_TO_1904, fromDateSystem, toDateSystem } from "./date-system";
export { clockDay, dayOf, dayText } from "./days";
export { formatsOf } from "./format-runs";
export { ITEM_HEADINGS, LOG_HEADINGS, LOG_STATUSES, REVIEW_HEADINGS } from "./kept-tables";
export { memoize } from "./memo";
export { formatFacts, numberCell } from "./number-format";
export { type References, referencesOf } from "./references";
export { type Choice, type Fault, faultText, type Question, Remarks } from "./remarks";
export { freeName } from "./sheet-names";
export { spread } from "./spread";
export {
  type BlockKind,
  holdsOnlyOurs,
  isReadBack,
  ownSheetKind,
  stamp,
  type StampedBlock,
  stampedBlocks,
  textHash,
} from "./stamp";
export { isMarkedOutOfDate, outOfDateCorner, stampFacts, withStampFacts } from "./stamp-facts";
export { LONGEST_LABEL, quoted, tidy } from "./text";
