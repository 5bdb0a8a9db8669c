import { useEffect, useRef } from "preact/hooks";
import type { Decisions } from "../data";
import type { Job, SolveOptions } from "../workbook";
import type { Actions } from "./use-actions";

export type Decision = Pick<SolveOptions, "decide" | "withOrders">;

/**
 * Solves again with what the buyer has decided. Leaving a field and pressing a button come at once, so what comes while
 * the pane is busy waits its turn, and is never dropped.
 */
export function useDecisions(
  { run, progress }: Actions,
  solve: (job: Job, decision: Decision) => Promise<string | void>,
): (decision: Decision) => void {
  const waiting = useRef<Decision[]>([]);
  const latest = useRef(solve);
  latest.current = solve;
  const isPressing = useRef(false);
  const next = (): void => {
    if (waiting.current.length === 0 || isPressing.current) return;
    run((job) => {
      const all = waiting.current.splice(0);
      const decide = (start: Decisions): Decisions => all.reduce((so, each) => each.decide?.(so) ?? so, start);
      return latest.current(job, { decide, withOrders: all.some(({ withOrders }) => withOrders) });
    });
  };
  useEffect(next, [progress === undefined]);
  // A press is what leaves the field, and solving would move the button from under it before it became a click.
  useEffect(() => {
    const done = new AbortController();
    const options = { capture: true, signal: done.signal };
    const release = (): void => {
      isPressing.current = false;
      setTimeout(next);
    };
    window.addEventListener("pointerdown", () => (isPressing.current = true), options);
    for (const name of ["pointerup", "pointercancel", "keydown"]) window.addEventListener(name, release, options);
    window.addEventListener("blur", release, { signal: done.signal });
    return (): void => done.abort();
  }, []);
  return (decision) => {
    waiting.current.push(decision);
    next();
  };
}
