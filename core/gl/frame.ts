import type { Light } from '../scene/appearance.ts';
import type { Scene, SceneObject } from '../scene/types.ts';
import type { Clear, View } from '../scene/view.ts';

/** What has been drawn since the picture was last cleared. */
export class Frame {
  private objects: SceneObject[] = [];
  private views: View[] = [];
  private lights: Light[] = [];
  private pendingClear?: Clear;
  private lastView?: View;
  private known = new Map<string | number, unknown>();
  private knownBefore = new Map<string | number, unknown>();

  /** The equal value of this frame or the last, if there is one. Meshes are cached by identity, so it saves them. */
  reuse<T>(value: T, key: string | number = JSON.stringify(value), equals: (known: T) => boolean = () => true): T {
    const known = (this.known.get(key) ?? this.knownBefore.get(key)) as T | undefined;
    const kept = known !== undefined && equals(known) ? known : value;
    this.known.set(key, kept);
    return kept;
  }

  clear(clear: Clear): void {
    if (clear.color && this.objects.length > 0) {
      [this.objects, this.views, this.lights, this.knownBefore, this.known] = [[], [], [], this.known, new Map()];
      this.pendingClear = { depth: 1, ...clear };
    } else this.pendingClear = { ...this.pendingClear, ...clear };
  }

  lightIndex(light: Light): number {
    const kept = this.reuse(light);
    const at = this.lights.indexOf(kept);
    return at >= 0 ? at : this.lights.push(kept) - 1;
  }

  add(noun: string, object: Omit<SceneObject, 'id' | 'name'>, view: View): void {
    const kept = this.reuse(view);
    if (this.pendingClear || kept !== this.lastView) this.views.push({ ...kept, clear: this.pendingClear });
    [this.lastView, this.pendingClear] = [kept, undefined];
    const number = this.objects.length + 1;
    this.objects.push({ id: `drawn-${number}`, name: `${noun} ${number}`, ...object, view: this.views.length - 1 });
  }

  scene(view: View): Scene {
    const trailing = this.pendingClear || this.views.length === 0 ? [{ ...view, clear: this.pendingClear }] : [];
    return { objects: [...this.objects], views: [...this.views, ...trailing], lights: [...this.lights] };
  }
}
