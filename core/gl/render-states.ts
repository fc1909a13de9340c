import type { RenderState } from '../batch/types.ts';
import type { Mat4 } from '../geometry/matrix.ts';
import type { Interner } from '../interner.ts';
import { Numbering } from '../numbering.ts';
import type { Image, Light } from '../scene/appearance.ts';
import { renderStateOf } from './appearance.ts';
import type { State } from './state.ts';

/** How a call draws otherwise than the state says. Results are cached by its identity, so make it once. */
export type Override = (state: RenderState) => RenderState;

interface Known {
  readonly plain: RenderState;
  readonly overridden: Map<Override, RenderState>;
}

/** The render states of one frame, with the lights and images that they number. Each is worked out once. */
export class RenderStates {
  readonly lights = new Numbering<Light>();
  readonly images = new Numbering<Image>();
  private readonly byView = new Map<Mat4, Map<string, Known>>();
  private latest?: { readonly version: number; readonly view: Mat4; readonly known: Known };

  constructor(
    private readonly state: State,
    private readonly interner: Interner<RenderState | Light>,
  ) {}

  /** `view` takes world space, in which a scene has its planes, to eye space. */
  current(view: Mat4, override?: Override): RenderState {
    const { version } = this.state;
    if (this.latest?.version !== version || this.latest.view !== view)
      this.latest = { version, view, known: this.find(view) };
    const { plain, overridden } = this.latest.known;
    if (!override) return plain;
    let state = overridden.get(override);
    if (!state) {
      state = this.interner.intern(override(plain));
      overridden.set(override, state);
    }
    return state;
  }

  private find(view: Mat4): Known {
    const { state, interner } = this;
    if (!this.byView.has(view)) this.byView.set(view, new Map());
    const bySignature = this.byView.get(view)!;
    const { signature } = state;
    if (!bySignature.has(signature)) {
      const light = (value: Light): number => this.lights.numberOf(interner.intern(value));
      const plain = interner.intern(renderStateOf(state, { view, light, image: this.images.numberOf }));
      bySignature.set(signature, { plain, overridden: new Map() });
    }
    return bySignature.get(signature)!;
  }
}
