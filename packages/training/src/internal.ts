/* For the other qnscd packages only. Nothing here is a promise to users. */
export { defaultPoints } from './comparison/trial';
