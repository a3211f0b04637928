import { InputError } from '@qnscd/simulator';

/** Runs `read`, and puts the place, if there is one, in front of any complaint about the input. */
export function at<Result>(place: string | undefined, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw place && error instanceof InputError
      ? new InputError(`${place}: ${error.message}`)
      : error;
  }
}

/** The result of `read`, or nothing if it complains about the input. */
export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
