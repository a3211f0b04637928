import { bitsOf } from '../circuit-facts';
import { partsOf, type SamplingDevice } from '../device';

/** Has no states, and reads zeros. Behind a `Recorder`, it shows what an optimizer would ask for. */
export const BLANK_DEVICE: SamplingDevice = {
  take: () => ({ label: 0 }),
  takeIdentical: () => ({ label: 0 }),
  run: (_, circuits) => new Uint8Array(bitsOf(partsOf(circuits))),
  sample: (circuits, _, shots) => ({ ['0'.repeat(bitsOf(partsOf(circuits)))]: shots }),
  swapTest: () => 1,
};
