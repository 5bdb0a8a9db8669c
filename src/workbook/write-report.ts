import { reportBlock, type ReportRequest } from "../reports";
import type { Job } from "./job";
import type { Placement } from "./placement";
import { changeSettings } from "./settings";
import type { Outcome } from "./solve-sheet";
import type { Workbook } from "./workbook";
import { writeAsked } from "./write-asked";

export async function writeReport(
  workbook: Workbook,
  outcome: Outcome,
  request: ReportRequest,
  job: Job,
): Promise<Placement> {
  const placement = await writeAsked(workbook, outcome, [{ kind: "report", block: reportBlock(request) }], job);
  await changeSettings(workbook, (settings) => (settings.lastSolved = outcome.source.id));
  return placement;
}
