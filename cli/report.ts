// Standard output is for results; everything here goes to standard error.
import { messageOf, type Place, withPlace } from '../core/errors.ts';

export function reportFailure(error: unknown): void {
  console.error(process.env.EVALMESH_DEBUG ? error : `evalmesh: ${messageOf(error)}`);
  process.exitCode = 1;
}

export function reportWarnings(place: Place, warnings: readonly string[]): void {
  for (const warning of warnings) console.error(withPlace(`warning: ${warning}`, place));
}
