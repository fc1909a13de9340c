// The entry point `evalmesh/c`: as much of C and C++ as a ported program needs, and JavaScript lacks.
import type { Handle } from '../../../gl/table.ts';

export type GLUnurbs = Handle<'GLUnurbs'>;
export type GLUquadric = Handle<'GLUquadric'>;
export type GLUtesselator = Handle<'GLUtesselator'>;

export * from './arrays.ts';
export * from './format.ts';
export * from './numbers.ts';
export * from './pointers.ts';
export {
  assert,
  atexit,
  Exception,
  exit,
  isThrown,
  leaveMain,
  loadFiles,
  run,
  untranslated,
  type RunOptions,
} from './process.ts';
export * from './random.ts';
export * from './sorted.ts';
export * from './stdio.ts';
export * from './stream.ts';
export * from './text.ts';
export * from './time.ts';
