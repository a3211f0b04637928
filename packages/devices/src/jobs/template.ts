/* Many runs of one shape, as one circuit with inputs. */
import { createCircuit, type Circuit } from '@qnscd/circuits';
import { InputError, isGate, type Angle, type Operation } from '@qnscd/simulator';

/** A part of what runs in one shot. */
export interface Segment {
  readonly circuit: Circuit;
  readonly values: ArrayLike<number>;
  /** Parameter k becomes the input `name_k`. Segments of one name have the same values. */
  readonly name: string;
  /** Where its qubit 0 lies. By default at 0. */
  readonly firstQubit?: number;
}

export interface Template {
  readonly circuit: Circuit;
  /** The values of its inputs for one of the runs. */
  valuesOf(run: readonly Segment[]): number[];
}

/** An input stands for a parameter of a segment, or for a whole angle of one of its gates. */
interface Input {
  readonly name: string;
  readonly number: number;
  valueIn(run: readonly Segment[]): number;
}

const anglesOf = (operation: Operation): readonly Angle[] =>
  operation.kind === 'gate'
    ? operation.angles
    : operation.kind === 'rotation'
      ? [operation.angle]
      : [];

const fixedPart = (angle: Angle): number => (typeof angle === 'number' ? angle : angle.offset);

function valueOf(angle: Angle, values: ArrayLike<number>): number {
  if (typeof angle === 'number') return angle;
  const value = values[angle.parameter];
  if (Number.isFinite(value)) return angle.scale * value + angle.offset;
  throw new InputError(`parameter ${angle.parameter}: expected a finite number, got ${value}`);
}

/** The operation with other angles, and moved along the register. */
function rewrite(
  operation: Operation,
  firstQubit: number,
  replace: (angle: Angle, slot: number | undefined) => Angle,
): Operation {
  if (operation.kind === 'if') {
    const [operations, otherwise] = [operation.operations, operation.otherwise].map((branch) =>
      branch.map((inner) => rewrite(inner, firstQubit, (angle) => replace(angle, undefined))),
    );
    return { ...operation, operations, otherwise };
  }
  const move = (qubits: readonly number[]): number[] => qubits.map((qubit) => qubit + firstQubit);
  if (!isGate(operation)) return { ...operation, qubits: move(operation.qubits) };
  const gate = { ...operation, qubits: move(operation.qubits), controls: move(operation.controls) };
  if (gate.kind === 'rotation') return { ...gate, angle: replace(gate.angle, 0) };
  return gate.kind === 'gate' ? { ...gate, angles: gate.angles.map(replace) } : gate;
}

/** Barriers and global phases change no outcome, and not every provider takes them. */
const hasEffect = (operation: Operation): boolean =>
  isGate(operation)
    ? operation.qubits.length + operation.controls.length > 0
    : operation.kind !== 'barrier';

/**
 * One circuit for runs whose segments have the same shapes. An angle whose fixed part differs
 * between them, such as the sign of a kick, becomes an input `turn_k`. Only inputs that the circuit
 * uses are declared, and they sort by name, as Qiskit wants them.
 */
export function templateOf(runs: readonly (readonly Segment[])[]): Template {
  const [first] = runs;
  const inputs = new Map<string, Input>();
  const order = new Map<string, number>();
  const variants = first.map((_, s) => [...new Set(runs.map((run) => run[s].circuit))]);

  const build = (): Operation[] => {
    let turns = 0;
    const use = (input: Input): number => {
      const key = `${input.name}_${input.number}`;
      inputs.set(key, input);
      return order.get(key) ?? 0;
    };
    return first.flatMap(({ circuit, name, firstQubit = 0 }, s) =>
      circuit.operations.flatMap((operation, place) => {
        if (!hasEffect(operation)) return [];
        return rewrite(operation, firstQubit, (angle, slot) => {
          const angleIn = (variant: Circuit): Angle =>
            slot === undefined ? angle : anglesOf(variant.operations[place])[slot];
          if (variants[s].some((variant) => fixedPart(angleIn(variant)) !== fixedPart(angle))) {
            const valueIn: Input['valueIn'] = (run) =>
              valueOf(angleIn(run[s].circuit), run[s].values);
            const parameter = use({ name: 'turn', number: turns++, valueIn });
            return { parameter, scale: 1, offset: 0 };
          }
          if (typeof angle === 'number') return angle;
          if (angle.scale === 0) return angle.offset;
          const bare = { ...angle, scale: 1, offset: 0 };
          const valueIn: Input['valueIn'] = (run) => valueOf(bare, run[s].values);
          return { ...angle, parameter: use({ name, number: angle.parameter, valueIn }) };
        });
      }),
    );
  };

  // The first pass finds the inputs, and the second numbers them in the order of their names.
  build();
  const digits = String([...inputs.values()].reduce((a, b) => Math.max(a, b.number), 0)).length;
  const sorted = [...inputs]
    .map(([key, input]) => {
      return { key, input, name: `${input.name}_${String(input.number).padStart(digits, '0')}` };
    })
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  sorted.forEach(({ key }, index) => order.set(key, index));
  return {
    circuit: createCircuit({
      qubits: Math.max(...first.map(({ circuit, firstQubit = 0 }) => firstQubit + circuit.qubits)),
      bits: Math.max(...first.map(({ circuit }) => circuit.bits)),
      operations: build(),
      parameterNames: sorted.map(({ name }) => name),
    }),
    valuesOf: (run) => sorted.map(({ input }) => input.valueIn(run) + 0),
  };
}
