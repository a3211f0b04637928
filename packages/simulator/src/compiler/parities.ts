/*
 * Diagonal gates between two equal CNOTs are diagonal gates on the parity of the two qubits. That
 * is how files spell ZZ rotations, controlled phases and the ladders of Pauli exponentials.
 */
import { scaleAngle } from '../operation';
import { bitCount, moved, support, type FlipStep, type RotationStep, type Step } from './steps';

/** How many steps on each of its qubits a CNOT looks back for its twin. */
const REACH = 8;

/** The diagonal as seen through the CNOT, if it stays one rotation and perhaps a global phase. */
function conjugated(step: Step, { controls: c, x: t }: FlipStep): RotationStep[] | undefined {
  if (step.kind !== 'rotation' || step.x) return;
  if (!(step.controls & t)) {
    const isKnown = step.controls & c;
    return [isKnown ? { ...step, angle: scaleAngle(step.angle, -1) } : { ...step, z: step.z ^ c }];
  }
  if (step.controls !== t || step.z) return;
  return [
    { ...step, controls: 0, z: c | t, angle: scaleAngle(step.angle, -0.5) },
    { ...step, controls: 0, angle: scaleAngle(step.angle, 0.5) },
  ];
}

export function cancelFlips(steps: readonly Step[]): Step[] {
  const kept: (Step | undefined)[] = [];
  const phases: Step[] = [];
  // For each bit, the places in `kept` of the steps that involve it, or once did.
  const histories = new Array<number[] | undefined>(32);
  const historyOf = (bit: number): number[] => (histories[Math.clz32(bit)] ??= []);

  function cancels(flip: FlipStep): boolean {
    const ofTarget = historyOf(flip.x);
    const ofControl = historyOf(flip.controls);
    const between: [place: number, seen: RotationStep[]][] = [];
    let twin = -1;
    for (let k = ofTarget.length - 1; twin < 0; k--) {
      if (k < 0 || k < ofTarget.length - REACH) return false;
      const step = kept[ofTarget[k]];
      if (!step || !(support(step) & flip.x)) continue;
      if (step.kind === 'flip' && step.x === flip.x && step.controls === flip.controls) {
        twin = ofTarget[k];
        continue;
      }
      const seen = conjugated(step, flip);
      if (!seen) return false;
      between.push([ofTarget[k], seen]);
    }
    const since = ofControl.lastIndexOf(twin);
    if (since < ofControl.length - REACH) return false;
    const later = ofControl.slice(since + 1);
    if (later.some((at) => kept[at] && moved(kept[at]) & flip.controls)) return false;
    kept[twin] = undefined;
    for (const [at, [rotation, ...phase]] of between) {
      kept[at] = rotation;
      phases.push(...phase);
    }
    const merged = [...new Set([...later, ...between.map(([at]) => at)])].sort((a, b) => a - b);
    ofControl.splice(since, Infinity, ...merged);
    return true;
  }

  for (const step of steps) {
    if (step.kind === 'flip' && bitCount(step.controls) === 1 && cancels(step)) continue;
    for (let rest = support(step); rest; rest &= rest - 1)
      historyOf(rest & -rest).push(kept.length);
    kept.push(step);
  }
  return kept.filter((step) => step !== undefined).concat(phases);
}
