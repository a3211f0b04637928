/* What each operation looks like, whatever it is drawn with. */
import type { Angle, Conditional, Gate, GateName, Operation, PauliString } from '@qnscd/simulator';
import { assignedValue } from '../assignment';
import type { Circuit } from '../circuit';
import { angleText, plain, readableNotation, type Notation } from './angle-text';

/** What an operation puts on one wire. A `trained` box holds a gate that follows a parameter. */
export interface Mark {
  readonly qubit: number;
  readonly shape: 'box' | 'trained' | 'meter' | 'control' | 'target' | 'swap' | 'barrier';
  readonly label: string;
}

/** The marks of one operation, from top to bottom, and the classical bits that it reads or writes. */
export interface Figure {
  readonly marks: readonly Mark[];
  readonly bits: readonly number[];
}

const LABELS: Partial<Record<GateName, string>> = {
  id: 'I',
  sdg: 'S†',
  tdg: 'T†',
  sx: '√X',
  sxdg: '√X†',
  iswap: 'iSWAP',
  iswapdg: 'iSWAP†',
  gphase: 'Phase',
};

/** The top qubit's box has the whole label, with the letters from top to bottom; the rest their own. */
function pauliMarks(
  { paulis, qubits }: PauliString,
  shape: Mark['shape'],
  label: (letters: string) => string,
): Mark[] {
  const marks = qubits.map((qubit, k) => ({ qubit, shape, label: paulis[k] }));
  marks.sort((a, b) => a.qubit - b.qubit);
  const letters = marks.map((mark) => mark.label).join('');
  return [{ qubit: marks[0]?.qubit ?? 0, shape, label: label(letters) }, ...marks.slice(1)];
}

/** Boxes on several qubits are numbered in the order in which the operation takes them. */
function boxes(qubits: readonly number[], shape: Mark['shape'], label: string): Mark[] {
  return qubits.map((qubit, k) => ({
    qubit,
    shape,
    label: qubits.length > 1 ? `${label}:${k}` : label,
  }));
}

function gateMarks(gate: Gate, notation: Notation): Mark[] {
  const angles: readonly Angle[] =
    gate.kind === 'gate' ? gate.angles : gate.kind === 'rotation' ? [gate.angle] : [];
  const shape = angles.every((angle) => typeof angle === 'number') ? 'box' : 'trained';
  const list = angles.length ? `(${angles.map((angle) => angleText(angle, notation))})` : '';
  const controls = gate.controls.map((qubit): Mark => ({ qubit, shape: 'control', label: '●' }));
  const name = gate.kind === 'gate' ? gate.name : undefined;
  let targets: Mark[];
  if (gate.qubits.length === 0) {
    // A phase has no qubit of its own, so it takes the place of a control, or sits on the top wire.
    const label = (name ? 'Phase' : 'Ri') + list;
    targets = boxes(
      [controls.pop()?.qubit ?? 0],
      shape,
      gate.controls.length ? `●${label}` : label,
    );
  } else if (gate.kind === 'rotation') {
    targets = pauliMarks(gate, shape, (letters) => `R${letters.toLowerCase()}${list}`);
  } else if (name === 'swap') {
    targets = gate.qubits.map((qubit) => ({ qubit, shape: 'swap', label: '×' }));
  } else if (name === 'x' && controls.length > 0) {
    targets = boxes(gate.qubits, 'target', 'X');
  } else {
    const label = name ? (LABELS[name] ?? name.toUpperCase()) : 'Unitary';
    targets = boxes(gate.qubits, shape, label + list);
  }
  return [...targets, ...controls];
}

function conditionalFigures(operation: Conditional, notation: Notation): Figure[] {
  const { bits, values } = operation;
  const isRange = bits.length > 1 && bits.every((bit, k) => bit === bits[0] + k);
  const names = isRange ? `c${bits[0]}…c${bits.at(-1)}` : bits.map((bit) => `c${bit}`).join();
  const under = (operations: readonly Operation[], relation: string): Figure[] =>
    operations
      .flatMap((inner) => toFigures(inner, notation))
      .map(({ marks: [first, ...rest], bits: own }) => {
        if (first.shape === 'barrier') return { marks: [first, ...rest], bits: own };
        const shape = first.shape === 'target' || first.shape === 'swap' ? 'box' : first.shape;
        const label = `${first.label} if ${names}${relation}${values.join('')}`;
        return { marks: [{ ...first, shape, label }, ...rest], bits: [...own, ...bits] };
      });
  return [...under(operation.operations, '='), ...under(operation.otherwise, '≠')];
}

function toFigures(operation: Operation, notation: Notation): Figure[] {
  switch (operation.kind) {
    case 'if':
      return conditionalFigures(operation, notation);
    case 'measure': {
      const value = assignedValue(operation);
      const label = (letters: string): string =>
        value !== undefined
          ? `${value}→c${operation.bit}`
          : `M${letters === 'Z' ? '' : letters.toLowerCase() || 'i'}→c${operation.bit}`;
      return [{ marks: pauliMarks(operation, 'meter', label), bits: [operation.bit] }];
    }
    case 'reset':
      return operation.qubits.map((qubit) => ({ marks: boxes([qubit], 'box', '|0⟩'), bits: [] }));
    case 'barrier': {
      const marks = operation.qubits.map((qubit): Mark => ({
        qubit,
        shape: 'barrier',
        label: '░',
      }));
      return marks.length > 0 ? [{ marks, bits: [] }] : [];
    }
    case 'noise':
      return [{ marks: boxes(operation.qubits, 'box', plain(operation.name)), bits: [] }];
    default:
      return [{ marks: gateMarks(operation, notation), bits: [] }];
  }
}

/** One at a time, so that a circuit that is too large to draw is refused before most are made. */
export function* figuresOf(circuit: Circuit): Generator<Figure> {
  const notation = readableNotation(circuit);
  for (const operation of circuit.operations) {
    for (const { marks, bits } of toFigures(operation, notation))
      yield { marks: marks.toSorted((a, b) => a.qubit - b.qubit), bits };
  }
}
