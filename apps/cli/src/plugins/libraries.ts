import * as circuits from '@qnscd/circuits';
import * as qasm from '@qnscd/circuits/qasm';
import * as datasets from '@qnscd/datasets';
import * as devices from '@qnscd/devices';
import * as estimators from '@qnscd/estimators';
import * as linalg from '@qnscd/linalg';
import * as metrics from '@qnscd/metrics';
import * as optimizers from '@qnscd/optimizers';
import * as testKit from '@qnscd/optimizers/test-kit';
import * as rivals from '@qnscd/rivals';
import * as simulator from '@qnscd/simulator';

/** A plugin may import these without installing them. The build reads their names here, for their types. */
export const LIBRARIES: Readonly<Record<string, object>> = {
  '@qnscd/circuits': circuits,
  '@qnscd/circuits/qasm': qasm,
  '@qnscd/datasets': datasets,
  '@qnscd/devices': devices,
  '@qnscd/estimators': estimators,
  '@qnscd/linalg': linalg,
  '@qnscd/metrics': metrics,
  '@qnscd/optimizers': optimizers,
  '@qnscd/optimizers/test-kit': testKit,
  '@qnscd/rivals': rivals,
  '@qnscd/simulator': simulator,
};
