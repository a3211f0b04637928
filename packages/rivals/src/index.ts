import type { AnyOptimizer } from '@qnscd/optimizers';
import { gcans } from './gcans';
import { icans } from './icans';
import { nft } from './nft';
import { qsgd } from './qsgd';
import { refoqus } from './refoqus';
import { rosalin } from './rosalin';
import { rotosolve } from './rotosolve';

/** The published methods. This list is the plugin. */
const RIVALS: readonly AnyOptimizer[] = [rotosolve, nft, icans, gcans, rosalin, refoqus, qsgd];

export default RIVALS;
