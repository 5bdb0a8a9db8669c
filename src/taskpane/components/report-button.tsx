import type { VNode } from "preact";
import { study, type Sweep } from "../../analysis";
import { placeName } from "../../cells";
import { type Item, itemOf } from "../../problems";
import { type Outcome, refuseIfChanged, writeReport } from "../../workbook";
import { useServices } from "../context";

interface Props {
  outcome: Outcome;
  chosen: number;
  /** The sweep on show, if any. */
  sweepOf?: (item: Item) => Sweep;
}

export function ReportButton({ outcome, chosen, sweepOf }: Props): VNode {
  const { workbook, run } = useServices();
  const { dataset, answers, list, verdict } = outcome;
  const report = (): void =>
    run(async (job) => {
      await refuseIfChanged(workbook, outcome, "report");
      const answer = answers[chosen].solution ? answers[chosen] : answers.find(({ solution }) => solution)!;
      const item = itemOf(dataset, answer.index, answer.allotment);
      const request = {
        ...study(item, { ...answer, solution: answer.solution! }, sweepOf?.(item)),
        data: dataset,
        verdict,
        list,
      };
      const { area, note } = await writeReport(workbook, outcome, request, job);
      return `The report starts at ${placeName({ sheet: area.sheet, row: area.top, column: area.left })}. ${note ?? ""}`;
    });
  return (
    <div class="row">
      <button type="button" onClick={report}>
        Write report
      </button>
    </div>
  );
}
