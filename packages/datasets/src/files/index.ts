export type { DataFileOptions, DataFormat, Roles, Unpacked } from './options';
export { readTable, type PlainTable, type TableOptions } from './plain-table';
export { readDataFile, type DataFile, type DecidedFile } from './read';
export { readShots } from './shots/read';
export { writeDataFile, type WrittenFile } from './write';
