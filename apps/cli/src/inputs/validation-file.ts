import { resolve } from 'node:path';
import type { Dataset } from '@qnscd/datasets';
import type { Roles } from '@qnscd/datasets/files';
import type { SetupConfig } from '../config/run-schema';
import { noteOn } from '../terminal/notes';
import { rolesOf } from './data-file';
import type { Encoded } from './preparation/prepared-file';
import type { DataFileConfig } from './table-file';

const hasKey = ({ table, states }: Roles): boolean => table !== undefined || states.length === 1;

/** How to read the file of `--validation`: as the training file was, but its own split and labels. */
export function validationReading(
  config: SetupConfig,
  training: Dataset & Encoded,
): DataFileConfig {
  const like = rolesOf(training);
  const statesKey = config.validationKey ?? (like && hasKey(like) ? undefined : config.statesKey);
  const { classes, scaling: fitted } = training;
  return {
    ...config,
    labels: config.validationLabels,
    statesKey,
    classes,
    like,
    fitted,
    heldOut: true,
  };
}

/** Says so if validation has read the very states that training does. */
export function noteOverlap({ data, validation }: SetupConfig, ...parts: Dataset[]): void {
  if (typeof validation !== 'string' || resolve(validation) !== resolve(data ?? '')) return;
  const [own, other] = parts.map(rolesOf).map((roles) => [roles?.table, roles?.states].join());
  if (own === other)
    noteOn(validation, 'these are the training states, so the validation figures are no test');
}
