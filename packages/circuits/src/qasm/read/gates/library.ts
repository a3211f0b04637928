/* The gates that a file may use without defining them, with the matrices that Qiskit gives them. */
import { gates, type Angle, type Gate, type GateName, type Operation } from '@qnscd/simulator';
import { added, constant, scaled, toAngles, type Affine } from '../classical/affine';

export interface Definition {
  readonly angles: number;
  readonly qubits: number;
  /** The number of operations that one call expands to. */
  readonly size: number;
  /** The tokens that expanding one call goes through, which bounds the time that it takes. */
  readonly work: number;
  /** How many definitions deep it goes. */
  readonly depth: number;
  /** The names of the angles, in a file's own gate. */
  readonly formals?: readonly string[];
  /** The global phase that the OpenQASM 3 specification gives the gate, beyond Qiskit's. */
  phaseGap?(angles: readonly Affine[]): Affine;
  expand(angles: readonly Affine[], qubits: readonly number[]): Operation[];
}

export interface Standard extends Definition {
  expand(angles: readonly Affine[], qubits: readonly number[]): Gate[];
}

export function standard(
  angles: number,
  qubits: number,
  expand: Standard['expand'],
  size = 1,
): Standard {
  return { angles, qubits, size, work: 0, depth: 0, expand };
}

function fixed(name: GateName, count = 1): Standard {
  return standard(0, count, (_, qubits) => [
    { kind: 'gate', name, qubits, angles: [], controls: [] },
  ]);
}

/** A gate whose angles add up, so that an angle of several inputs becomes one gate for each. */
function additive(
  count: number,
  build: (qubits: readonly number[], angle: Angle) => Gate,
): Standard {
  return standard(1, count, ([angle], qubits) =>
    toAngles(angle).map((part) => build(qubits, part)),
  );
}

function rotation(paulis: string): Standard {
  return additive(paulis.length, (qubits, angle) => ({
    kind: 'rotation',
    paulis,
    qubits,
    angle,
    controls: [],
  }));
}

export function controlled(inner: Standard, count = 1): Standard {
  return {
    ...inner,
    qubits: inner.qubits + count,
    expand: (angles, qubits) =>
      inner
        .expand(angles, qubits.slice(count))
        .map((gate) => gates.controlled(qubits.slice(0, count), gate)),
  };
}

function createLibrary(): ReadonlyMap<string, Standard> {
  const [id, x, y, z, h, sx] = (['id', 'x', 'y', 'z', 'h', 'sx'] as const).map((name) =>
    fixed(name),
  );
  const [rx, ry, rz] = ['X', 'Y', 'Z'].map(rotation);
  const swap = fixed('swap', 2);
  const p = additive(1, ([qubit], angle) => gates.p(qubit, angle));
  const u = standard(3, 1, (angles, qubits) => {
    const [theta, phi, lambda] = angles;
    const parts = angles.flatMap(toAngles);
    if (parts.length === 3) return [gates.u(qubits[0], parts[0], parts[1], parts[2])];
    return [
      ...p.expand([lambda], qubits),
      ...ry.expand([theta], qubits),
      ...p.expand([phi], qubits),
    ];
  });
  const u2 = standard(2, 1, (angles, qubits) =>
    u.expand([constant(Math.PI / 2), ...angles], qubits),
  );
  const lastTwoGap = (angles: readonly Affine[]): Affine =>
    scaled(added(angles[angles.length - 2], angles[angles.length - 1], 1), (value) => -value / 2);
  const cu = (angles: readonly Affine[], qubits: readonly number[]): Gate[] => [
    ...p
      .expand(angles.slice(3), qubits)
      .filter((gate) => gate.kind !== 'gate' || gate.angles[0] !== 0),
    ...controlled(u).expand(angles.slice(0, 3), qubits),
  ];
  // The relative-phase Toffolis apply Z, or Y where the last control is 1; `rc3x` both times i.
  const rccx = ([a, b, c]: readonly number[]): Gate[] => [
    gates.cz(a, c),
    gates.ccx(a, b, c),
    gates.cp(a, b, Math.PI / 2),
  ];
  const rc3x = ([a, ...rest]: readonly number[]): Gate[] =>
    [...rccx(rest), gates.s(rest[0])].map((gate) => gates.controlled([a], gate));
  // prettier-ignore
  return new Map<string, Standard>(Object.entries({
    U: { ...u, phaseGap: ([theta]: readonly Affine[]) => scaled(theta, (value) => value / 2) },
    u3: { ...u, phaseGap: lastTwoGap }, u2: { ...u2, phaseGap: lastTwoGap },
    u, p, phase: p, u1: p, id, x, y, z, h, sx, rx, ry, rz, swap,
    cs: controlled(fixed('s')), csdg: controlled(fixed('sdg')),
    u0: { ...id, angles: 1 },
    gphase: additive(0, (_, angle) => gates.gphase(angle)),
    s: fixed('s'), sdg: fixed('sdg'), t: fixed('t'), tdg: fixed('tdg'), sxdg: fixed('sxdg'),
    CX: controlled(x), cx: controlled(x), cy: controlled(y), cz: controlled(z), ch: controlled(h),
    csx: controlled(sx), crx: controlled(rx), cry: controlled(ry), crz: controlled(rz),
    cp: controlled(p), cphase: controlled(p), cu1: controlled(p), cu3: controlled(u),
    cu: standard(4, 2, cu, 2),
    rxx: rotation('XX'), ryy: rotation('YY'), rzz: rotation('ZZ'), rzx: rotation('ZX'),
    iswap: fixed('iswap', 2), ecr: fixed('ecr', 2),
    ccx: controlled(x, 2), ccz: controlled(z, 2), cswap: controlled(swap),
    c3x: controlled(x, 3), c3sqrtx: controlled(sx, 3), c4x: controlled(x, 4),
    rccx: standard(0, 3, (_, qubits) => rccx(qubits), 3),
    rc3x: standard(0, 4, (_, qubits) => rc3x(qubits), 4),
  }));
}

export const LIBRARY: ReadonlyMap<string, Standard> = /* @__PURE__ */ createLibrary();
