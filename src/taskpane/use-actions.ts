import { useRef, useState } from "preact/hooks";
import type { Fault } from "../cells";
import { Cancelled, Job, Obstruction, type Workbook } from "../workbook";

export interface Notice extends Fault {
  isProblem?: boolean;
}

export interface Actions {
  /** Runs one thing at a time. What it returns, if anything, is shown as a confirmation. */
  run: (work: (job: Job) => Promise<string | void>) => void;
  cancel: () => void;
  progress?: { stage: string; share: number };
  notice?: Notice;
}

const WAITING = "Waiting for Excel. If you are typing in a cell, press Enter or Esc";

function noticeOf(error: unknown): Notice {
  if (error instanceof Cancelled) return { message: "Cancelled. No partial result was left in the workbook." };
  if (error instanceof Obstruction) return { message: error.message, place: error.place, isProblem: true };
  const detail = error instanceof Error ? error.message : String(error);
  return { message: `That did not work, and your cells were not changed. Try again. (${detail})`, isProblem: true };
}

export function useActions(workbook: Workbook): Actions {
  const running = useRef<Job | undefined>(undefined);
  const [progress, setProgress] = useState<Actions["progress"]>(undefined);
  const [notice, setNotice] = useState<Notice | undefined>(undefined);
  const [isWaiting, setIsWaiting] = useState(false);

  const run: Actions["run"] = (work) => {
    if (running.current) return;
    const job = (running.current = new Job((stage, share) => setProgress({ stage, share })));
    setNotice(undefined);
    setProgress({ stage: "Working", share: 0 });
    void (workbook.attend?.(() => work(job), setIsWaiting) ?? work(job))
      .then(
        (message) => setNotice(message ? { message } : undefined),
        (error: unknown) => setNotice(noticeOf(error)),
      )
      .finally(() => {
        running.current = undefined;
        setProgress(undefined);
      });
  };
  const shown = progress && isWaiting ? { ...progress, stage: WAITING } : progress;
  return { run, cancel: () => running.current?.cancel(), progress: shown, notice };
}
