import type { Command } from 'commander';

/** The flags of `fileSchema`. */
export function withFileFlags(command: Command): Command {
  return command
    .optionsGroup('Data files (.npy, .npz, CSV, TSV, JSON, JSON Lines, gzip, HDF5, .mat, .xlsx):')
    .option('--labels <file>', 'one label for each state, if the data file holds none')
    .option('--normalize', 'scale every state to norm 1 (amplitude encoding)')
    .option('--pad', 'fill each state with zeros up to a power of two')
    .option('--qubit-order <big|little>', "little converts Qiskit's amplitudes (default: big)")
    .optionsGroup('Only where a data file leaves it open:')
    .option('--layout <rows|columns|matrices>', 'how the states lie')
    .option(
      '--columns <list>',
      'the columns to read, in order: names, numbers or ranges such as f1..f8',
    )
    .option('--label-column <name|number|none>', 'the column or key of the labels')
    .option('--states-key <name>', 'the array, key or sheet of the states')
    .option('--header <true|false>', 'whether a first row of numbers names the columns')
    .option('--decimal <point|comma>', 'the decimal mark')
    .option('--encoding <name>', 'the code page, such as windows-1251');
}
