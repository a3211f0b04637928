import { InputError } from '@qnscd/simulator';

const MAX_SHOTS = 5_000_000;

export function checkShotCount(shots: number): void {
  if (shots > MAX_SHOTS)
    throw new InputError(`there are more shots than the limit of ${MAX_SHOTS}`);
}
