// Circuits of 16 to 26 qubits on two threads, from |0…0⟩ and with compiling timed on all sides.
import { ourContender } from './circuits.js';
import { HELD_OUT, tasksByOthers, TUNED } from './others.js';
import { withPythonPeers } from './python-peers.js';
import { race } from './race.js';
import { bestOf, duration, figure, printHead, printRow } from '../table.js';
import { workload } from './workloads.js';

const THREADS = 2;
const LAYERS_QUBITS = [16, 20, 24];

/** The tasks of each group. Each has itself at no more than `largestSearch` qubits as `smaller`. */
function groupsOf({ isWanted, qubits: sizes = LAYERS_QUBITS }, largestSearch = Infinity) {
  const wanted = Object.entries({ ...HELD_OUT, ...TUNED }).filter(([name]) => isWanted(name));
  const both = (qubits) => [qubits, Math.min(qubits, largestSearch)];
  const built = tasksByOthers(
    wanted.flatMap(([name, own]) => both(own).map((qubits) => ({ name, qubits }))),
  );
  const others = wanted.map((_, k) => ({ ...built[2 * k], smaller: built[2 * k + 1] }));
  const layers = (isWanted('layers') ? sizes : []).map((own) => {
    const [task, smaller] = both(own).map((qubits) => workload('layers', qubits));
    return { ...task, smaller };
  });
  return {
    'Held out': others.filter(({ name }) => name in HELD_OUT),
    'Tuned on': others.filter(({ name }) => name in TUNED),
    'Our own': layers,
  };
}

const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/**
 * Above `largestSearch` qubits, the peers run only the settings that `finalists` picks from a race
 * of the same circuit at that size.
 */
async function table(options, { title, kind, precision, tolerance, largestSearch, finalists }) {
  printHead(title, 'Circuit', 'Qubits', 'Gates', 'qnscd', 'The fastest peer', 'Ratio');
  await withPythonPeers(THREADS, async (prepare) => {
    const raceOn = async (circuit, only, seconds) => {
      const task = { ...circuit, threads: THREADS, timed: 'compiling', only };
      const peers = (await prepare(kind, task)).map((peer) => ({ ...peer, tolerance }));
      const ours = ourContender(task, { precision, threads: THREADS });
      return race([ours, ...peers], { threads: THREADS, seconds });
    };
    for (const [group, tasks] of Object.entries(groupsOf(options, largestSearch))) {
      const ratios = [];
      for (const { smaller, ...task } of tasks) {
        const search = task.qubits > largestSearch && (await raceOn(smaller, undefined, 0.3));
        const only = search
          ? finalists(search.peers).map((it) => [it.name, it.setting])
          : undefined;
        const { ours, peers } = await raceOn(task, only);
        ratios.push(peers[0].seconds / ours.seconds);
        const best = `${peers[0].name}, ${bestOf(peers, peers[0].name)}`;
        const size = [task.qubits, figure(task.gates.length)];
        printRow(`\`${task.name}\``, ...size, duration(ours.seconds), best, figure(ratios.at(-1)));
      }
      if (ratios.length === 0) continue;
      printRow(
        `**${group}: geometric mean**`,
        '',
        '',
        '',
        '',
        `**${figure(geometricMean(ratios))}**`,
      );
    }
  });
}

export const qsim = (options) =>
  table(options, {
    title: 'Single precision on two threads',
    kind: 'single',
    precision: 'single',
    tolerance: 2e-5,
    largestSearch: 22,
    finalists: (peers) => peers.slice(0, 3),
  });

/** The best setting of each peer, and its second best if that is among the best four of all. */
const finalistsOfEach = (peers) =>
  peers.filter(({ name }, place) => {
    const better = peers.slice(0, place).filter((other) => other.name === name).length;
    return better === 0 || (better === 1 && place < 4);
  });

export const double = (options) =>
  table(options, {
    title: 'Double precision on two threads',
    kind: 'circuit',
    precision: 'double',
    largestSearch: 16,
    finalists: finalistsOfEach,
  });

/** Our two threads against our one. */
export async function threads(options) {
  printHead('What a second thread gains', 'Circuit', 'Qubits', 'Double', 'Single');
  const { 'Held out': others, 'Our own': layers } = groupsOf(options);
  for (const circuit of [...others, ...layers].filter(({ qubits }) => qubits >= 20)) {
    const gains = [];
    for (const precision of ['double', 'single']) {
      const task = { ...circuit, timed: 'compiling' };
      const [two, one] = [THREADS, 1].map((threads) => ourContender(task, { precision, threads }));
      const { ours, peers } = await race([two, { ...one, name: 'one', tolerance: 0 }], {
        seconds: 1,
      });
      gains.push(figure(peers[0].seconds / ours.seconds));
    }
    printRow(`\`${circuit.name}\``, circuit.qubits, ...gains);
  }
}
