import type { Command } from 'commander';
import { withFileFlags } from './file-flags';
import { withPreparationFlags } from './preparation-flags';

/** The flags of `problemSchema`. */
export function withProblemFlags(command: Command): Command {
  command
    .optionsGroup('Problem:')
    .option('--config <file>', 'a JSON file of these settings; flags override it')
    .option(
      '--circuit <name|file>',
      'the circuit: a name, OpenQASM, or a .mjs, .js or .ts file (default: 3q, or a template to fit a Hamiltonian or sized data)',
    )
    .option(
      '--data <name|file>',
      'the labelled states: a name, a data file, or a .mjs, .js or .ts generator (default: paper)',
    )
    .option('--readout <name>', "how the output becomes a class (default: the circuit's own)")
    .option('--loss <table>', 'the loss as JSON, one row for each label (default: 0-1)')
    .option('--hamiltonian <name|file>', 'minimize this energy instead, as in VQE and QAOA')
    .option('--noise <list|file>', 'such as depolarizing:0.01,readout:0.02 (default: none)')
    .option('--seed <n>', 'decides everything that is random (default: 0)')
    .option('--evaluation-size <n>', 'fresh states to evaluate generated data on (default: 10000)');
  return withFileFlags(withPreparationFlags(command));
}
