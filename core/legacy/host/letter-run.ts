// Programs write a label one letter at a time. Drawn as one string, its letters share most of the work.
import type { Recorder } from '../../context/context.ts';
import type { Place } from '../../errors.ts';

/** The function that draws a string, by the one that draws a letter. */
export const STRING_FUNCTIONS: Readonly<Record<string, string>> = {
  glutBitmapCharacter: 'glutBitmapString',
  glutStrokeCharacter: 'glutStrokeString',
};

const MAX_LETTERS = 256;
const NEWLINE = 10;

/** Whether a string draws the code as a call of its own does. */
export const isLetter = (code: number): boolean => code > 0 && code < 256 && code !== NEWLINE;

/** Letters that have come from one call in a loop, and are not drawn yet. */
export class LetterRun {
  private name = '';
  private place: Place = {};
  private font = 0;
  private codes: number[] = [];

  get isEmpty(): boolean {
    return this.codes.length === 0;
  }

  takes(name: string, place: Place, font: number): boolean {
    return name === this.name && place === this.place && font === this.font && this.codes.length < MAX_LETTERS;
  }

  /** The run is empty, or `takes` it. */
  add(name: string, place: Place, font: number, code: number): void {
    if (this.isEmpty) [this.name, this.place, this.font] = [name, place, font];
    this.codes.push(code);
  }

  draw({ state, implementationOf }: Recorder): void {
    const text = String.fromCharCode(...this.codes);
    this.codes = [];
    state.location = this.place;
    state.invoke(this.name, implementationOf(STRING_FUNCTIONS[this.name]), [this.font, text]);
  }
}
