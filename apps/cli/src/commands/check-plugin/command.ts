import { Command } from 'commander';
import { withExamples, withOutputFlags, type Flags } from '../../config/flags';

export function checkPluginCommand(): Command {
  const command = new Command('check-plugin')
    .description("Run the test kit on a plugin's optimizers")
    .argument('<package|file>', 'the plugin, as --plugin takes it')
    .option('--copies <n>', 'the most copies that it may take to learn (default: 240000)')
    .option(
      '--hamiltonian <name|file>',
      'check it on this energy (default: a classifier, unless it takes only energies)',
    )
    .option('--circuit <name|file>', 'the circuit for that energy (default: real-amplitudes)');
  return withExamples(
    withOutputFlags(command),
    'qnscd check-plugin ./my-sgd',
    'qnscd check-plugin ./my-sgd --hamiltonian h2 --circuit uccsd',
  ).action(async (plugin: string, flags: Flags) => (await import('./run')).run(plugin, flags));
}
