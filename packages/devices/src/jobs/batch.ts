import type { Circuit } from '@qnscd/circuits';
import { toQasm } from '@qnscd/circuits/qasm';
import type { ClassName, Recipe } from '@qnscd/datasets';
import { InputError, Random, type Counts } from '@qnscd/simulator';
import type { Limits } from '../backend';
import { gateCounts, shapeOf } from '../circuit-facts';
import { checkAnswer, type Answer, type Job, type JobCircuit, type JobRow } from './job';
import { withDeviceMeasurements, type Rewritten } from './measurements';
import { pack, type Place } from './pack';
import { templateOf, type Segment } from './template';

/** What some jobs take of a device, as they are written and before its own compiler. */
export interface JobCost {
  readonly jobs: number;
  readonly circuits: number;
  readonly shots: number;
  /** Summed over all shots, with the preparation of the states. */
  readonly twoQubitGates: number;
  /** Of the widest circuit. */
  readonly qubits: number;
  /** Of the deepest circuit. */
  readonly depth: number;
}

/** Shots that someone has asked for. */
interface Order {
  readonly segments: readonly Segment[];
  readonly shots: number;
  readonly class?: ClassName;
  /** Filled in from the answers. */
  readonly counts: Counts;
}

interface Group extends Rewritten {
  readonly written: JobCircuit;
  /** The orders that each row serves. */
  readonly orders: readonly (readonly Order[])[];
}

/** A batch is held in memory, and each of its jobs becomes one string of JSON. */
const MAX_VALUES = 10_000_000;

/** The depth of a circuit as `toQasm` writes it. */
function depthOf(qasm: string): number {
  const depths: number[] = [];
  for (const line of qasm.split('\n')) {
    const qubits = [...line.matchAll(/\bq\[(\d+)\]/g)].map(([, qubit]) => Number(qubit));
    const depth = 1 + Math.max(0, ...qubits.map((qubit) => depths[qubit] ?? 0));
    for (const qubit of qubits) depths[qubit] = depth;
  }
  return depths.reduce((a, b) => Math.max(a, b), 0);
}

function shuffle<Item>(items: Item[], random: Random): Item[] {
  for (let k = items.length - 1; k > 0; k--) {
    const other = random.integer(k + 1);
    [items[k], items[other]] = [items[other], items[k]];
  }
  return items;
}

/** A state's preparation, if it has one, and then the circuits that run on it. */
export function segmentsOf(
  { circuit, values = [] }: Recipe,
  circuits: readonly Circuit[],
  parameters: ArrayLike<number>,
): Segment[] {
  const own = circuits.map((part) => ({ circuit: part, values: parameters, name: 'theta' }));
  return circuit ? [{ circuit, values, name: 'data' }, ...own] : own;
}

/**
 * Shots that go to a device together. They become few circuits with many rows: those of one shape
 * share a circuit, and those with the same values too share a row.
 */
export class Batch {
  readonly #name: string;
  readonly #limits: Limits;
  readonly #shapes = new Map<string, number>();
  readonly #orders = new Map<string, Order[]>();
  #values = 0;
  #sealed: { groups: Group[]; jobs: Job[]; places: Place[][][] } | undefined;

  /** The ids of its jobs begin with `name`. */
  constructor(name: string, limits: Limits = {}) {
    this.#name = name;
    this.#limits = limits;
  }

  /**
   * Asks for shots of the segments in a row, on a state of the given class if they hold no
   * preparation. The counts that it returns are empty until {@link accept} fills them in.
   */
  add(segments: readonly Segment[], shots: number, className?: ClassName): Counts {
    const parts = segments.map(({ circuit, name, firstQubit = 0 }) => {
      const shape = shapeOf(circuit);
      if (!this.#shapes.has(shape)) this.#shapes.set(shape, this.#shapes.size);
      return `${name} ${firstQubit} ${this.#shapes.get(shape)}`;
    });
    const key = parts.join();
    const order = { segments, shots, class: className, counts: {} };
    if (!this.#orders.get(key)?.push(order)) this.#orders.set(key, [order]);
    return order.counts;
  }

  #group(orders: readonly Order[]): Group {
    const template = templateOf(orders.map(({ segments }) => segments));
    const { qubits: most = Infinity, midCircuitMeasurement = true } = this.#limits;
    const { circuit, parities } = withDeviceMeasurements(template.circuit, midCircuitMeasurement);
    if (circuit.qubits > most) {
      const ancillas = circuit.qubits - template.circuit.qubits;
      const cause = ancillas ? `, ${ancillas} of them for measurements in mid-circuit` : '';
      throw new InputError(
        `a circuit needs ${circuit.qubits} qubits${cause}, but the device has ${most}`,
      );
    }
    const rows = new Map<string, { row: JobRow; orders: Order[] }>();
    for (const order of orders) {
      const values = template.valuesOf(order.segments);
      const key = JSON.stringify([order.class, values]);
      const entry = rows.get(key) ?? { row: { values, shots: 0 }, orders: [] };
      const source = order.class === undefined ? {} : { class: order.class };
      entry.row = { values, shots: entry.row.shots + order.shots, ...source };
      entry.orders.push(order);
      rows.set(key, entry);
      if (entry.orders.length === 1 && (this.#values += values.length) > MAX_VALUES) {
        throw new InputError(
          `the jobs of one round may hold ${MAX_VALUES} angles, and these need more, at ` +
            `${values.length} in a row; use more rounds, fewer copies or fewer states`,
        );
      }
    }
    const qasm = toQasm(circuit);
    const inputs = [...qasm.matchAll(/^input \S+ (\S+);$/gm)].map(([, name]) => name);
    const entries = [...rows.values()];
    return {
      circuit,
      parities,
      written: { qasm, inputs, rows: entries.map(({ row }) => row) },
      orders: entries.map((entry) => entry.orders),
    };
  }

  #seal(): { groups: Group[]; jobs: Job[]; places: Place[][][] } {
    if (this.#sealed) return this.#sealed;
    const groups = [...this.#orders.values()].map((orders) => this.#group(orders));
    const circuits = groups.map(({ written }) => written);
    return (this.#sealed = { groups, ...pack(circuits, this.#name, this.#limits) });
  }

  /** One job, or as many as the limits make of it. Add no shots after this. */
  get jobs(): readonly Job[] {
    return this.#seal().jobs;
  }

  get cost(): JobCost {
    const { groups, jobs, places } = this.#seal();
    const cost = {
      jobs: jobs.length,
      circuits: 0,
      shots: 0,
      twoQubitGates: 0,
      qubits: 0,
      depth: 0,
    };
    groups.forEach(({ circuit, written }, g) => {
      for (const place of places[g].flat()) {
        const { shots } = jobs[place.job].circuits[place.circuit].rows[place.row];
        cost.shots += shots;
        cost.twoQubitGates += shots * gateCounts([circuit]).twoQubitGates;
      }
      cost.circuits++;
      cost.qubits = Math.max(cost.qubits, circuit.qubits);
      cost.depth = Math.max(cost.depth, depthOf(written.qasm));
    });
    return cost;
  }

  /** Takes one answer for each job, in their order, and fills in the counts of every order. */
  accept(answers: readonly Answer[]): void {
    const { groups, jobs, places } = this.#seal();
    if (answers.length !== jobs.length)
      throw new InputError(`expected answers to ${jobs.length} jobs, got ${answers.length}`);
    jobs.forEach((job, k) => checkAnswer(job, answers[k]));
    // A device that keeps only counts returns its shots sorted, and so they are dealt at random.
    const random = new Random(0).split(this.#name);
    const outcomesAt = ({ job, circuit, row, shots }: Place): string[] =>
      shuffle(answers[job].outcomes[circuit][row].toSorted(), random).slice(0, shots);
    groups.forEach(({ parities, orders }, g) => {
      const decoded = new Map<string, string>();
      const decode = (raw: string): string => {
        const bits =
          decoded.get(raw) ??
          parities.map((own) => own.reduce((sum, bit) => sum ^ Number(raw[bit]), 0)).join('');
        decoded.set(raw, bits);
        return bits;
      };
      orders.forEach((own, r) => {
        const outcomes = places[g][r].flatMap(outcomesAt);
        let next = 0;
        for (const { shots, counts } of own) {
          for (let shot = 0; shot < shots; shot++) {
            const bits = decode(outcomes[next++]);
            counts[bits] = (counts[bits] ?? 0) + 1;
          }
        }
      });
    });
  }
}
