import { figure } from "../model";
import type { Steps } from "../planning";

/** Tells standard error how a long run is going. A short run says nothing. */
export class Progress {
  private lastShown = Date.now();
  private isShowing = false;

  count(done: number, total: number, verb: string = "Solved"): void {
    if (done % 20 === 0 && this.isDue) this.show(`${verb} ${figure(done)} of ${figure(total)} items`);
  }

  /** Runs long work to its end. */
  follow<Result>(steps: Steps<Result>): Result {
    for (;;) {
      const { done, value } = steps.next();
      if (done) return value;
      if (this.isDue) this.show(`${value.stage}: ${Math.floor(100 * value.share)}%`);
    }
  }

  private get isDue(): boolean {
    return Date.now() - this.lastShown >= (process.stderr.isTTY ? 300 : 1000);
  }

  show(text: string): void {
    process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${text}` : `${text}\n`);
    this.lastShown = Date.now();
    this.isShowing = true;
  }

  finish(): void {
    if (this.isShowing && process.stderr.isTTY) process.stderr.write("\r\x1b[K");
    this.isShowing = false;
  }
}
