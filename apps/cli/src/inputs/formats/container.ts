import type { Unpacked } from '@qnscd/datasets/files';

/** What a format's reader makes of a file. */
export interface Container {
  readonly contents: Unpacked;
  /** After this, the arrays that have not been read cannot be. */
  close?(): void;
}
