import type { Backend, Job } from '@qnscd/devices';
import { InputError } from '@qnscd/simulator';
import { describeError, isInputError, Stopped } from '../../failure';
import { BridgeBackend, compiledSize, type Description } from './backend';
import { braketDialect } from './braket-dialect';
import { standardDialect } from './dialect';
import { findPython, PythonProcess } from './process';

const SDKS = {
  qiskit: {
    packages: 'qiskit-ibm-runtime qiskit-aer qiskit-qasm3-import',
    example: 'qiskit:fake_manila',
    dialect: standardDialect,
    compiles: true,
  },
  // Braket compiles on its servers, after a job has been paid for.
  braket: {
    packages: 'amazon-braket-sdk',
    example: 'braket:local',
    dialect: braketDialect,
    compiles: false,
  },
};

/** Starts the SDK for a name such as `qiskit:fake_manila`, and asks it about that device. */
export async function openBridge(name: string, { seed }: { seed: number }): Promise<Backend> {
  const [provider, ...rest] = name.split(':');
  const { packages, example, dialect, compiles } = SDKS[provider as keyof typeof SDKS];
  let python: PythonProcess | undefined;
  try {
    const own = rest.join(':').trim();
    if (!own) throw new InputError(`name one of its devices, as in ${example}`);
    const { ask } = (python = new PythonProcess(findPython(packages)));
    const device = await ask<Description>('open', { provider, name: own, packages });
    return Object.assign(new BridgeBackend(ask, { ...device, name }, { dialect, seed }), {
      close: () => python?.close(),
      ...(compiles && { size: (job: Job) => compiledSize(ask, job) }),
    });
  } catch (error) {
    await python?.close();
    const message = `device ${name}: ${describeError(error)}`;
    throw isInputError(error) ? new InputError(message) : new Stopped(message);
  }
}
