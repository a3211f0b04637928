const UNITS = [
  [1, 's'],
  [1e-3, 'ms'],
  [1e-6, 'µs'],
];

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en');

export function duration(seconds) {
  const [size, unit] = UNITS.find(([least]) => seconds >= least) ?? UNITS.at(-1);
  return `${figure(seconds / size)} ${unit}`;
}

/** The time of a simulator's best setting, among peers sorted by time. */
export function bestOf(peers, name) {
  const best = peers.find((peer) => peer.name === name);
  if (!best) return 'none';
  return duration(best.seconds) + (best.setting && ` (${best.setting})`);
}

export const verdict = (target, isMet) => `${target}: ${isMet ? 'met' : 'missed'}`;

const printed = [];

export function printRow(...cells) {
  printed.push(`| ${cells.join(' | ')} |`);
  console.log(printed.at(-1));
}

/** The rows that were printed since the last call. */
export const takeRows = () => printed.splice(0);

/** Starts a Markdown table. Rows follow as they are measured. */
export function printHead(title, ...columns) {
  console.log(`\n${title}\n`);
  printRow(...columns);
  printRow(...columns.map(() => '---'));
}
