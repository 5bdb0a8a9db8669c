import { onDemand } from "../on-demand";

/** Its help for every input is only fetched when one is to be typed. */
export const InputForm = onDemand(async () => (await import("./input-fields")).InputFields);
