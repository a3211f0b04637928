/* For qnscd's own packages only. Any of this may change in any release. */
export { Batch, segmentsOf } from './jobs/batch';
export { JobDevice } from './jobs/job-device';
export { BLANK_DEVICE } from './rounds/blank-device';
export { Recorder } from './rounds/recorder';
export { Replayer } from './rounds/replayer';
export { withRandomOutcomes, type Outcome, type Transcript } from './rounds/transcript';
export { randomAnswer } from './jobs/job';
export { lossMeters, shareShots, termMeters, type Meter } from './loss-meters';
