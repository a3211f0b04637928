import { parseNoise } from '@qnscd/circuits';
import {
  channels,
  InputError,
  withNoise,
  type Channel,
  type MatrixLike,
  type NoiseModel,
} from '@qnscd/simulator';
import { z } from 'zod';
import { checkFormatVersion } from '../disk/format';
import { inFile, looksLikePath, readJson, type Files } from '../disk/files';
import { note } from '../terminal/notes';

const channelSchema = z.union(
  [z.string(), z.strictObject({ kraus: z.array(z.array(z.unknown())) })],
  {
    error: 'expected a name such as "depolarizing:0.01", or { "kraus": [matrix, …] }',
  },
);

const effects = {
  afterGates: z.array(channelSchema).default([]),
  readoutError: z
    .union([z.number(), z.tuple([z.number(), z.number()])], {
      error: 'expected a probability, or a list of two',
    })
    .optional(),
};

const localSchema = z.strictObject({
  qubits: z.array(z.int().min(0)).min(1).optional(),
  gateSize: z.literal([1, 2]).optional(),
  ...effects,
});

const noiseSchema = z.strictObject({
  formatVersion: z.unknown().optional(),
  ...effects,
  local: z.array(localSchema).optional(),
});

function toChannels(entry: z.infer<typeof channelSchema>): readonly Channel[] {
  if (typeof entry !== 'string') return [channels.kraus(entry.kraus as MatrixLike[])];
  if (entry.includes('@')) {
    throw new InputError(
      'a file gives gates and qubits as "local": [{ "gateSize": 2, "qubits": [0, 1], "afterGates": […] }]',
    );
  }
  const { afterGates = [], readoutError, local = [] } = parseNoise(entry);
  if (readoutError !== undefined) {
    throw new InputError('readout error is no channel; give it as "readoutError"');
  }
  return [...afterGates, ...local.flatMap((part) => part.afterGates ?? [])];
}

function toNoise(document: unknown): NoiseModel {
  const { data, error } = noiseSchema.safeParse(document);
  if (error) {
    const [{ path, message }] = error.issues;
    const place =
      path.join('.') || 'a noise file is an object with afterGates, readoutError and local';
    throw new InputError(`${place}: ${message}`);
  }
  const read = (place: string, entries: typeof data.afterGates): Channel[] =>
    entries.flatMap((entry, k) => inFile(`${place}afterGates.${k}`, () => toChannels(entry)));
  const local = data.local?.map((part, k) => ({
    ...part,
    afterGates: read(`local.${k}.`, part.afterGates),
  }));
  const noise = {
    afterGates: read('', data.afterGates),
    readoutError: data.readoutError,
    ...(local && { local }),
  };
  // Placing it on no operations checks the probabilities, and the size of each channel.
  withNoise([], noise);
  return noise;
}

/** The noise that `--noise` gives: a list of names, or a JSON file that may hold Kraus operators. */
export function loadNoise(source: string, files: Files): NoiseModel {
  const isFile = files.has(source) || (looksLikePath(source) && !/=|^[\d.]+$/.test(source));
  if (!isFile) return inFile('--noise', () => parseNoise(source));
  const document = readJson(source, files);
  if ('formatVersion' in Object(document)) checkFormatVersion(source, document);
  return inFile(source, () => toNoise(document));
}

/** Says so where the noise names qubits that the circuit lacks, as counting from 1 would. */
export function noteSpareQubits(noise: NoiseModel | undefined, qubits: number): void {
  const named = new Set(noise?.local?.flatMap((part) => part.qubits ?? []));
  const spare = [...named].filter((qubit) => qubit >= qubits);
  if (spare.length === 0) return;
  note(
    `--noise names qubit ${spare.join(', ')}, but the circuit has qubits 0 to ${qubits - 1}; ` +
      `beyond those, noise reaches only an estimator's ancillas, from qubit ${qubits} on`,
  );
}
