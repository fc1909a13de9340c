// What a port is asked for, and what comes of it. Hosts read these without loading the translator.
import type { Diagnostic } from '../../gl/state.ts';
import type { ProgramFile } from '../program.ts';

/** The copy of this package that the project depends on, in the project and in the app's folder. */
export const PACKAGE_ARCHIVE = 'evalmesh.tgz';
export const ARCHIVE_PATH = `vendor/${PACKAGE_ARCHIVE}`;

export interface Difference {
  /** As a sentence. */
  readonly summary: string;
  /** What each side did, and where. */
  readonly original?: Diagnostic;
  readonly translation?: Diagnostic;
}

export interface Comparison {
  /** Those that both were given. */
  readonly events: readonly string[];
  readonly frames: number;
  /** Undefined if they agree. */
  readonly difference?: Difference;
}

export interface PortOptions {
  /** As `--events` has them. */
  readonly events?: string;
  /** Round and wrap all arithmetic as C does, even where nothing that was compared shows it. */
  readonly exact?: boolean;
}

/** `plain` rounds a float only where a count depends on it, `floats` rounds them all, and `exact` also wraps every integer. */
export type Arithmetic = 'plain' | 'floats' | 'exact';

export interface PortedModule {
  /** In the project. */
  readonly path: string;
  readonly text: string;
  /** The names of the files that it was made of. */
  readonly originals: readonly string[];
}

export interface Port {
  /** The one with `main` first. */
  readonly modules: readonly PortedModule[];
  /** All of the project but its copy of this package. */
  readonly files: readonly ProgramFile[];
  /** What is not translated. */
  readonly gaps: readonly Diagnostic[];
  readonly arithmetic: Arithmetic;
  readonly comparison: Comparison;
}

export type Progress =
  | { readonly stage: 'translating' | 'original' | 'translation' }
  /** What there is to show if the comparison never ends. */
  | { readonly stage: 'written'; readonly draft: Port };

export const notCompared = (reason: Diagnostic, side: 'original' | 'translation'): Comparison => ({
  events: [],
  frames: 0,
  difference: { summary: `They could not be compared, since the ${side} does not run.`, [side]: reason },
});

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function verdictOf({ gaps, arithmetic, comparison: { difference, frames, events } }: Port): string {
  const sentences = [
    gaps.length > 0 && `${counted(gaps.length, 'place')} could not be translated, and will throw.`,
    difference?.summary ??
      `The original and the translation agree in ${counted(frames, 'frame')}, through ${counted(events.length, 'event')}.`,
    arithmetic === 'floats' && 'For that, all its floats are rounded as C’s are.',
    arithmetic === 'exact' && 'All its arithmetic rounds and wraps as C’s does.',
  ];
  return sentences.filter(Boolean).join(' ');
}
