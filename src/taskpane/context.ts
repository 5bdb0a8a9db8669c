import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Job, Workbook } from "../workbook";
import type { Actions } from "./use-actions";
import type { Decision } from "./use-decisions";

export interface PaneServices {
  workbook: Workbook;
  run: Actions["run"];
  /** Makes a change to the workbook's settings, and solves again. */
  solveAfter: (change: (job: Job) => Promise<void>) => void;
  /** Solves again with something that the buyer has decided, and keeps her place. */
  decide: (decision: Decision) => void;
}

export const Services = createContext<PaneServices | undefined>(undefined);

export function useServices(): PaneServices {
  return useContext(Services)!;
}
