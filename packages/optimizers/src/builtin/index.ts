import { unknownName } from '@qnscd/circuits/internal';
import type { AnyOptimizer } from '../contract';
import { auto } from './auto';
import { adam } from './exact/adam';
import { gd } from './exact/gd';
import { qngd } from './exact/qngd';
import { hybrid } from './hybrid';
import { parameterShift } from './identical/parameter-shift';
import { qnSpsa } from './identical/qn-spsa';
import { spsa } from './identical/spsa';
import { layerAsgd } from './layer/asgd';
import { layerMomentum } from './layer/momentum';
import { layerQngd } from './layer/qngd';
import { layerSgd } from './layer/sgd';
import { qnscd } from './qnscd';
import { rqsgd, rqsgd2, rqsgd6 } from './rqsgd';
import { shadowAsgd } from './shadow/asgd';
import { shadowFit } from './shadow/shadow-fit';
import { echoAsgd } from './energy/echo-asgd';
import { shiftAsgd } from './energy/shift-asgd';

/** The built-in optimizers. They follow the same contract as any plugin. */
export const BUILT_IN: readonly AnyOptimizer[] = [
  qnscd,
  rqsgd2,
  rqsgd6,
  rqsgd,
  hybrid,
  layerSgd,
  layerQngd,
  layerAsgd,
  layerMomentum,
  shadowAsgd,
  shadowFit,
  shiftAsgd,
  echoAsgd,
  parameterShift,
  spsa,
  qnSpsa,
  gd,
  adam,
  qngd,
];

const SPECIALISTS: readonly AnyOptimizer[] = [shadowFit, shiftAsgd, echoAsgd];

/**
 * The built-in optimizers that suit any model, so that a loop may try them all. {@link findOptimizer}
 * also knows `shadow-fit`, which is for small classifiers, and `shift-asgd` and `echo-asgd`, for energies.
 */
export const OPTIMIZERS: readonly AnyOptimizer[] = BUILT_IN.filter(
  (optimizer) => !SPECIALISTS.includes(optimizer),
);

/** The optimizer of this name, among `optimizers`: by default the built-in ones. `auto` is always known. */
export function findOptimizer(
  name: string,
  optimizers: readonly AnyOptimizer[] = BUILT_IN,
): AnyOptimizer {
  const known = [...optimizers, auto];
  const found = known.find((optimizer) => optimizer.name === name);
  if (found) return found;
  throw unknownName(
    'optimizer',
    name,
    known.map((optimizer) => optimizer.name),
  );
}
