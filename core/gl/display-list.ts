import type { Place } from '../errors.ts';
import { grown } from '../grown.ts';
import { COMMAND_LENGTH, type Locate } from './commands.ts';

type RunCommands = (commands: Float64Array, from: number, to: number, locate: Locate) => void;

/** The calls of one display list. Neighbouring commands stay rows of numbers, and are played in one step. */
export class DisplayList {
  calls = 0;
  private readonly steps: (() => void)[] = [];
  private commands = new Float64Array(0);
  private length = 0;
  /** The range that the last step plays, if it plays commands. */
  private open?: { readonly from: number; to: number };
  /** By the number that stands for each in the commands. */
  private readonly locations: Place[] = [];
  private readonly sites = new Map<Place, number>();

  add(step: () => void): void {
    this.calls++;
    this.steps.push(step);
    this.open = undefined;
  }

  addCommands(commands: Float64Array, from: number, to: number, locate: Locate, run: RunCommands): void {
    if (!this.open) {
      const range = { from: this.length, to: this.length };
      const locateKept: Locate = (site) => this.locations[site];
      this.steps.push(() => run(this.commands, range.from, range.to, locateKept));
      this.open = range;
    }
    if (this.length + to - from > this.commands.length) this.commands = grown(this.commands, this.length + to - from);
    for (let at = from; at < to; at += COMMAND_LENGTH, this.length += COMMAND_LENGTH) {
      for (let i = 0; i < COMMAND_LENGTH; i++) this.commands[this.length + i] = commands[at + i];
      this.commands[this.length + 1] = this.siteOf(locate(commands[at + 1]));
      this.calls++;
    }
    this.open.to = this.length;
  }

  play(): void {
    for (const step of this.steps) step();
  }

  private siteOf(location: Place): number {
    if (!this.sites.has(location)) this.sites.set(location, this.locations.push(location) - 1);
    return this.sites.get(location)!;
  }
}
