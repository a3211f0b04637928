/* Formats whose readers are loaded only when a file needs them. */
import { InputError } from '@qnscd/simulator';
import { isInputError } from '../../failure';
import type { Container } from './container';

interface Format {
  readonly format: string;
  matches(bytes: Buffer): boolean;
  open(bytes: Buffer): Promise<Container>;
}

const has = (bytes: Buffer, text: string, start = 0): boolean =>
  bytes.toString('latin1', start, start + text.length) === text;

const FORMATS: readonly Format[] = [
  {
    format: 'mat',
    matches: (bytes) => has(bytes, 'MATLAB 7.3'),
    open: async (bytes) => (await import('./hdf5')).openHdf5(bytes, { isMatlab: true }),
  },
  {
    format: 'mat',
    matches: (bytes) => has(bytes, 'MATLAB 5.0'),
    open: async (bytes) => (await import('./matlab')).openMatlab(bytes),
  },
  {
    format: 'hdf5',
    // A block of the user's own may come first.
    matches: (bytes) =>
      [0, 512, 1024, 2048, 4096].some((at) => has(bytes, '\x89HDF\r\n\x1a\n', at)),
    open: async (bytes) => (await import('./hdf5')).openHdf5(bytes, { isMatlab: false }),
  },
  {
    format: 'xlsx',
    // The directory of a zip archive is at its end.
    matches: (bytes) => has(bytes, 'PK') && bytes.subarray(-(2 ** 18)).includes('xl/workbook.xml'),
    open: async (bytes) => (await import('./workbook')).openWorkbook(bytes),
  },
];

/** The arrays or sheets of an HDF5, MATLAB or Excel file. Nothing for any other file. */
export async function unpackFile(
  path: string,
  given: Uint8Array,
): Promise<(Container & { format: string }) | undefined> {
  const bytes = Buffer.from(given.buffer, given.byteOffset, given.length);
  const { format, open } = FORMATS.find(({ matches }) => matches(bytes)) ?? {};
  if (!format || !open) return undefined;
  try {
    return { format, ...(await open(bytes)) };
  } catch (error) {
    if (isInputError(error)) throw new InputError(`${path}: ${error.message}`);
    const { code, message = '' } = error as NodeJS.ErrnoException;
    if (code === 'ERR_MODULE_NOT_FOUND' || /WebAssembly/.test(message)) throw error;
    throw new InputError(
      `${path}: this ${format} file is damaged or cut short; save or copy it again`,
    );
  }
}
