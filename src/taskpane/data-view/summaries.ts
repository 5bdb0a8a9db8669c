import { namesAResult } from "../../language";
import { counted, INPUTS, listed } from "../../model";
import { openQuestions } from "../../planning";
import { needsOf, type Outcome } from "../../workbook";

/** What came of a correction, for a user who is looking at the data and not at the answer. */
export function solvedSummary({ answers, dataset, notWritten }: Outcome): string {
  const solved = answers.filter(({ solution }) => solution).length;
  const missing = needsOf(answers, dataset).map(({ key }) => INPUTS[key].label);
  const questions = openQuestions(answers).length;
  const open = [
    ...(missing.length > 0 ? [`${listed(missing)} ${missing.length > 1 ? "are" : "is"} missing`] : []),
    ...(missing.length === 0 && solved < answers.length ? ["some input needs attention"] : []),
    ...(questions > 0 ? [`${counted(questions, "question")} open`] : []),
    ...(notWritten ? ["the result was not written"] : []),
  ];
  const result = solved === 0 ? "Not solved yet" : answers.length > 1 ? `${counted(solved, "item")} solved` : "Solved";
  return open.length > 0 ? `${result}: ${open.join("; ")}. See Answer.` : `${result}.`;
}

function isOurResult(cell: Outcome["dataset"]["unused"][number]["value"]): boolean {
  const { formulas, top = 0, left = 0 } = cell?.origin ?? {};
  const formula = cell && formulas?.[cell.row - top]?.[cell.column - left];
  return typeof formula === "string" && /\bJELS[._]/i.test(formula);
}

/** What a user who is looking at the answer should know was passed over. "" if nothing was. */
export function unreadSummary({ dataset: { findings, unused } }: Outcome): string {
  const tables = findings.flatMap((found) => found.tables).filter(({ role }) => role === "unread").length;
  const labels = unused.filter(
    ({ label, wording, value }) => wording !== "" && !namesAResult(label) && !isOurResult(value),
  ).length;
  const parts = [
    ...(tables > 0 ? [`${counted(tables, "table")} not understood`] : []),
    ...(labels > 0 ? [`${counted(labels, "label")} not used`] : []),
  ];
  return parts.length > 0 ? ` (${parts.join(", ")})` : "";
}
