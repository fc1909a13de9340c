// GL's state as the calls that set it, so that only what changes from one object to the next is written.
import { type Call, call } from './statements.ts';

export interface Setting {
  /** Settings with one key replace each other. */
  readonly key: string;
  readonly call: Call;
  /** What GL starts with. If absent, the first setting is always written. */
  readonly initial?: Call;
  /** The space of its coordinates, where the modelview matrix acts on them, or the texture matrix's stack. */
  readonly space?: 'eye' | 'world' | 'texture';
}

/** A call whose first `keys` arguments say what it sets, and whose others give the value. */
export function setting(made: Call, keys = 0, ...initial: Call['args']): Setting {
  const target = made.args.slice(0, keys);
  return {
    key: [made.name, ...target].join(' '),
    call: made,
    initial: initial.length > 0 ? call(made.name, ...target, ...initial) : undefined,
  };
}

/** Unlike other settings, a switch is turned off again as soon as an object does not ask for it. */
export const enabled = (name: string): Setting => ({ key: name, call: call('glEnable', name) });

const textOf = ({ name, args }: Call): string =>
  JSON.stringify([name, ...args.map((arg) => (typeof arg === 'object' ? arg.values : arg))]);

export class Settings {
  private readonly current = new Map<string, { text: string; space?: string }>();
  private switches = new Set<string>();

  /** The calls that lead to these settings, with the modelview matrix at the camera. */
  change(wanted: readonly Setting[]): Call[] {
    const changed = wanted.filter(({ key, call: made, initial, space }) => {
      const text = textOf(made);
      const before = this.current.get(key)?.text ?? (initial && textOf(initial));
      this.current.set(key, { text, space });
      return text !== before;
    });
    const within = (spaces: readonly Setting['space'][], before: Call[] = [], after: Call[] = []): Call[] => {
      const calls = changed.filter(({ space }) => spaces.includes(space)).map((one) => one.call);
      return calls.length > 0 ? [...before, ...calls, ...after] : [];
    };
    return [
      ...within([undefined, 'world']),
      ...within(['eye'], [call('glPushMatrix'), call('glLoadIdentity')], [call('glPopMatrix')]),
      ...within(['texture'], [call('glMatrixMode', 'GL_TEXTURE')], [call('glMatrixMode', 'GL_MODELVIEW')]),
    ];
  }

  /** As `change`, but first turns off every switch that is not among them. */
  changeAll(wanted: readonly Setting[]): Call[] {
    const switches = new Set(wanted.filter((one) => one.call.name === 'glEnable').map(({ key }) => key));
    const off = [...this.switches].filter((name) => !switches.has(name));
    this.switches = switches;
    for (const name of off) this.current.delete(name);
    return [...off.map((name) => call('glDisable', name)), ...this.change(wanted)];
  }

  /** For state that drawing has changed. */
  forget(keys: readonly string[]): void {
    for (const key of keys) this.current.set(key, { text: '' });
  }

  moveCamera(): void {
    this.forget([...this.current].filter(([, { space }]) => space === 'world').map(([key]) => key));
  }
}
