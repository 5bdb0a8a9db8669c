/** Median milliseconds for each piece of work. They take turns, so that a busy spell slows them all alike. */
export function race(rounds: number, ...works: (() => unknown)[]): number[] {
  const times = works.map((): number[] => []);
  for (let round = 0; round <= rounds; round++) {
    works.forEach((work, index) => {
      const start = performance.now();
      work();
      // The first round only warms up the compiler.
      if (round > 0) times[index].push(performance.now() - start);
    });
  }
  return times.map((each) => each.sort((first, second) => first - second)[Math.floor(each.length / 2)]);
}

export function repeat(times: number, work: () => unknown): () => void {
  return () => {
    for (let turn = 0; turn < times; turn++) work();
  };
}

export function report(work: string, measured: string, target: string, isMet: boolean): void {
  console.log(`| ${work} | ${measured} | ${target} | ${isMet ? "met" : "**missed**"} |`);
}
