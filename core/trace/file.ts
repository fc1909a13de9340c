/** Gives fewer bytes than asked for only at the end of the file. */
export type ReadRange = (offset: number, length: number) => Promise<Uint8Array>;

export const RECORDING_EXTENSION = 'trace';

export const isRecording = (name: string): boolean => name.toLowerCase().endsWith(`.${RECORDING_EXTENSION}`);

/** The data cannot be read beyond this point. The message says why. */
export class TraceFault extends Error {}
