// A function or a variable that no source defines stops the program only when it is used.
import { InputError, type Place } from '../../errors.ts';
import type { Diagnostic } from '../../gl/state.ts';
import { type BuildNotes, SHADER_FUNCTION, SHADERS_MESSAGE, SOUND_FUNCTION } from '../build-notes.ts';

/** One of a later OpenGL or of a sound library, which a vendored header declares, is reported and does nothing. */
export function missingFunctions(
  { missing }: BuildNotes,
  onUnsupported: (name: string, place: Place) => void,
): Record<string, () => number> {
  const imports = Object.entries(missing).map(([name, { symbol, ...place }]) => {
    function call(): number {
      if (SHADER_FUNCTION.test(symbol)) throw new InputError(SHADERS_MESSAGE, place);
      if (!/^(?:gl|glu|glut|wgl)[A-Z]/.test(symbol) && !SOUND_FUNCTION.test(symbol))
        throw new InputError(`The program called ${symbol}, which no source of the project defines.`, place);
      onUnsupported(symbol.replace(/\(.*/, ''), place);
      return 0;
    }
    return [name, call];
  });
  return Object.fromEntries(imports);
}

/** What may have caused a crash. The trap does not tell which address was used. */
export const suspectVariables = ({ missingVariables }: BuildNotes, crash: string): Diagnostic[] =>
  (/out.of.bounds/i.test(crash) ? missingVariables : []).map(({ symbol, ...place }) => ({
    ...place,
    message: `It probably used ${symbol}, which no source of the project defines.`,
  }));
