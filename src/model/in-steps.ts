// Long work is a generator, so that a caller which must stay responsive can pause it at any yield.

export function finished<Result>(steps: Generator<unknown, Result>): Result {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** `map`, with a chance to pause after each. */
export function* mapInSteps<From, To>(
  list: readonly From[],
  convert: (each: From, index: number) => To,
): Generator<undefined, To[]> {
  const results = new Array<To>(list.length);
  for (let index = 0; index < list.length; index++) {
    results[index] = convert(list[index], index);
    yield;
  }
  return results;
}

/** The longest stretch of work between two chances for the page to repaint and take a click. */
export const SLICE_MS = 40;

/** Lets whatever else is waiting run. A timer would do, but a hidden pane's timers fire only once a second. */
export function nextTurn(): Promise<void> {
  return new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener("message", () => {
      port1.close();
      resume();
    });
    port1.start();
    port2.postMessage(null);
  });
}
