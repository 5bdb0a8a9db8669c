export { type Action } from "./actions";
export { type Answer, faultSummary, type LimitsMet, type PricedQuote, type SharedOrder } from "./answer";
export { FLATTERS, type HistoryVerdict, historyVerdict, historyVerdictOf, NOT_NORMAL } from "./history-check";
export { bySupplier, type Planned } from "./member";
export { type OpenQuestion, openQuestions } from "./open-questions";
export { type OrderLine, type Reason, reorderPointOf, type SupplierOrder } from "./order-line";
export { planInSteps, planItems } from "./pipeline";
export { historyRuns } from "./replanned";
export { policiesOf, type Run, runOf, totalOf } from "./runs";
export { withSameFreight } from "./shared-freight";
export { answerItem } from "./solve-item";

export { coverAfter } from "./final-quantities";
export { answerVaried } from "./vary-order";
export { finished } from "./steps";
