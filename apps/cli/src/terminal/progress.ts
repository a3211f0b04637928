import { SingleBar } from 'cli-progress';
import { count } from './text';

export interface Progress {
  update(done: number, total?: number): void;
  stop(): void;
}

/** A bar on standard error. Where that is no terminal, it is a line every few seconds. */
export function startProgress(options: {
  total: number;
  unit: string;
  start?: number;
  quiet?: unknown;
}): Progress {
  const { total, unit, start = 0, quiet } = options;
  if (quiet || total === 0) return { update() {}, stop() {} };
  const bar = new SingleBar({
    stream: process.stderr,
    format: `[{bar}] {percentage}% | {value} of {total} ${unit}`,
    formatValue: (value, _, kind) => count(Number(value)).padStart(kind === 'percentage' ? 3 : 0),
    barsize: 30,
    fps: 20,
    noTTYOutput: true,
    notTTYSchedule: 5000,
    emptyOnZero: true,
    linewrap: true,
  });
  bar.start(total, start);
  return {
    update(done, now = total) {
      bar.setTotal(now);
      bar.update(done);
    },
    stop: () => bar.stop(),
  };
}
