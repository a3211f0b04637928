/* The gates that Amazon Braket and Quantinuum write without defining them. */
import { gates, type Gate } from '@qnscd/simulator';
import { constant, scaled, type Affine } from '../classical/affine';
import { controlled, LIBRARY, standard, type Standard } from './library';

const named = (name: string): Standard => LIBRARY.get(name) as Standard;
const times = (angle: Affine, factor: number): Affine => scaled(angle, (value) => factor * value);
const use = (name: string, angle: Affine, qubits: readonly number[]): Gate[] =>
  named(name).expand([angle], qubits);

/** The gates about axes that are turned from X, on each qubit by its angle about Z. */
function turned(angles: readonly Affine[], qubits: readonly number[], inner: Gate[]): Gate[] {
  const turn = (sign: number): Gate[] =>
    qubits.flatMap((qubit, k) => use('rz', times(angles[k], sign), [qubit]));
  return [...turn(-1), ...inner, ...turn(1)];
}

/** A phase on the basis state of two qubits that has these bits. */
function phaseOn(bits: string): Standard {
  const expand: Standard['expand'] = ([angle], qubits) => {
    const flips = qubits.filter((_, k) => bits[k] === '0').map(gates.x);
    return [...flips, ...use('cp', angle, qubits), ...flips];
  };
  return standard(1, 2, expand, 5);
}

const phasedX = (): Standard =>
  standard(2, 1, ([theta, phi], qubits) => turned([phi], qubits, use('rx', theta, qubits)), 3);

// prettier-ignore
function braketGates(): Record<string, Standard> {
  return {
    i: named('id'), si: named('sdg'), ti: named('tdg'), v: named('sx'), vi: named('sxdg'),
    cnot: named('cx'), ccnot: named('ccx'), cv: controlled(named('sx')),
    xx: named('rxx'), yy: named('ryy'), zz: named('rzz'),
    phaseshift: named('p'), cphaseshift: named('cp'),
    cphaseshift00: phaseOn('00'), cphaseshift01: phaseOn('01'), cphaseshift10: phaseOn('10'),
    xy: standard(1, 2, ([angle], qubits) => ['rxx', 'ryy'].flatMap((name) => use(name, times(angle, -0.5), qubits)), 2),
    pswap: standard(1, 2, ([angle], [a, b]) => [gates.cx(a, b), ...use('p', angle, [b]), gates.cx(b, a), gates.cx(a, b)], 4),
    prx: phasedX(),
    gpi: standard(1, 1, (angles, qubits) => turned(angles, qubits, [gates.x(qubits[0])]), 3),
    gpi2: standard(1, 1, (angles, qubits) => turned(angles, qubits, [gates.rx(qubits[0], Math.PI / 2)]), 3),
    ms: standard(3, 2, (angles, qubits) => turned(angles, qubits, use('rxx', angles[2], qubits)), 5),
  };
}

// prettier-ignore
function quantinuumGates(): Record<string, Standard> {
  return {
    Rz: named('rz'), RZZ: named('rzz'), U1q: phasedX(),
    ZZ: standard(0, 2, (_, qubits) => use('rzz', constant(Math.PI / 2), qubits)),
    Rxxyyzz: standard(3, 2, (angles, qubits) => ['rxx', 'ryy', 'rzz'].flatMap((name, k) => use(name, angles[k], qubits)), 3),
  };
}

/** Any file of version 3 may use these. */
export const BRAKET: ReadonlyMap<string, Standard> = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries(/* @__PURE__ */ braketGates()),
);

/** A file that includes `hqslib1.inc` may use these. */
export const QUANTINUUM: ReadonlyMap<string, Standard> = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries(/* @__PURE__ */ quantinuumGates()),
);
