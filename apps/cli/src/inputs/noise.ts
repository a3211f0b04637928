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

const channelSchema = z.union(
  [z.string(), z.strictObject({ kraus: z.array(z.array(z.unknown())) })],
  {
    error: 'expected a name such as "depolarizing:0.01", or { "kraus": [matrix, …] }',
  },
);

const noiseSchema = z.strictObject({
  formatVersion: z.unknown().optional(),
  afterGates: z.array(channelSchema).default([]),
  readoutError: z
    .union([z.number(), z.tuple([z.number(), z.number()])], {
      error: 'expected a probability, or a list of two',
    })
    .optional(),
});

function toChannels(entry: z.infer<typeof channelSchema>): readonly Channel[] {
  if (typeof entry !== 'string') return [channels.kraus(entry.kraus as MatrixLike[])];
  const { afterGates = [], readoutError } = parseNoise(entry);
  if (readoutError === undefined) return afterGates;
  throw new InputError('readout error is no channel; give it as "readoutError"');
}

function toNoise(document: unknown): NoiseModel {
  const { data, error } = noiseSchema.safeParse(document);
  if (error) {
    const [{ path, message }] = error.issues;
    const place = path.join('.') || 'a noise file is an object with afterGates and readoutError';
    throw new InputError(`${place}: ${message}`);
  }
  const afterGates = data.afterGates.flatMap((entry, k) =>
    inFile(`afterGates.${k}`, () => toChannels(entry)),
  );
  const noise = { afterGates, readoutError: data.readoutError };
  // Placing it on no operations checks the probabilities, and that each channel is for one qubit.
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
