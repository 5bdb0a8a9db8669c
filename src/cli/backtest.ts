import { backtest } from "../analysis";
import {
  backtestBlock,
  backtestNotes,
  backtestTable,
  backtestVerdict,
  shortBacktestTable,
  tableRecords,
} from "../reports";
import type { Analysis, Solved } from "./analyses";
import { Failure, UsageError } from "./usage";

function lastYear({ dataset, progress }: Solved): Analysis[] {
  const result = progress.follow(backtest(dataset));
  if ("refusal" in result) throw new Failure(result.refusal);
  const { headline, sentences, cautions } = backtestVerdict(result);
  const whole = backtestTable(result);
  return [
    {
      key: "backtest",
      table: shortBacktestTable(result),
      forImport: whole,
      records: () => tableRecords(whole),
      notes: [headline, ...sentences, ...cautions, ...backtestNotes(result)],
      sheets: () => [{ kind: "backtest", block: backtestBlock(result) }],
    },
  ];
}

export function backtestAnalyses(options: { backtest?: boolean; item?: string }): (typeof lastYear)[] {
  if (options.backtest && options.item !== undefined) {
    throw new UsageError("--backtest plays all the items together, so it does not go with --item.");
  }
  return options.backtest ? [lastYear] : [];
}
