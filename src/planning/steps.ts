export { finished } from "../model";

/** How far a long step has come. */
export interface Progress {
  stage: string;
  share: number;
}

/** A step that can be paused. */
export type Steps<Result = void> = Generator<Progress, Result>;

/** Runs steps that say nothing of themselves, saying this at each. */
export function* reporting<Result>(steps: Generator<unknown, Result>, progress: Progress): Steps<Result> {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    yield progress;
  }
}
