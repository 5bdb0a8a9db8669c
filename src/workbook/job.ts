import { nextTurn, SLICE_MS } from "../model";

export class Cancelled extends Error {}

/** A long piece of work: reports its progress, and stops when asked. */
export class Job {
  private isCancelled = false;
  private lastPause = Date.now();

  constructor(private readonly onProgress: (stage: string, share: number) => void = () => undefined) {}

  cancel(): void {
    this.isCancelled = true;
  }

  get isDue(): boolean {
    return Date.now() - this.lastPause >= SLICE_MS;
  }

  /** Throws `Cancelled` if the user has asked to stop. */
  async pause(stage: string, share: number): Promise<void> {
    this.onProgress(stage, share);
    if (this.isDue) {
      await nextTurn();
      this.lastPause = Date.now();
    }
    if (this.isCancelled) throw new Cancelled();
  }

  /** Runs long work to its end, pausing where it allows. */
  async follow<Result>(steps: Generator<{ stage: string; share: number }, Result>): Promise<Result> {
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      if (this.isDue) await this.pause(step.value.stage, step.value.share);
    }
  }

  /** The same, for work that cannot tell how far it has come. */
  async run<Result>(stage: string, steps: Generator<undefined, Result>): Promise<Result> {
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      if (this.isDue) await this.pause(stage, 0);
    }
  }
}
