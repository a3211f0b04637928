import type { Command } from 'commander';
import { withOutputFlags } from '../../config/flags';

/** What `draw` and `export` share: which circuit, and where it goes. */
export function withSelectionFlags(command: Command): Command {
  command
    .argument('[circuit]', "a circuit's name, an OpenQASM file, or a run's folder (default: 3q)")
    .optionsGroup('Circuit:')
    .option('--circuit <name|file|run>', 'the same as the argument')
    .option('--readout <name>', "the measurement at the end (default: the circuit's own)")
    .option('--hamiltonian <name|file>', 'for a circuit that is built from one, such as qaoa')
    .option(
      '--parameters <file>',
      "values to fill in: a JSON array, a JSON object by name, a .npy vector or a run's folder",
    )
    .option('--unbound', "keep a run's parameters as symbols")
    .option(
      '--max-iterations <n>',
      'the most rounds of a loop that measurements end (default: 2 to draw, up to 1000 to export)',
    )
    .option('--no-measure', 'leave out the final measurements')
    .option(
      '--estimator <which>',
      'an estimator circuit instead: gradient:K, metric-single:K,L, metric-sequential:K,L, layer-plus:A or layer-minus:A',
    );
  return withOutputFlags(command)
    .option('--out <file>', 'write to this file (default: standard output)')
    .option('--force', 'replace that file if it exists');
}
