import type { Vec3, Vec4 } from '../geometry/vector.ts';
import { check } from '../gl/table.ts';
import { sameParts } from '../mesh/cache.ts';
import type { Attributes } from '../scene/sampling.ts';
import type { Primitives } from '../scene/types.ts';
import type { ContextParts } from '../gl/context-parts.ts';

/** Draws a shape by name. It is made only if no recent call had the same name and settings. */
export type DrawSolid = (name: string, settings: readonly unknown[], make: () => Primitives[]) => void;

const CACHED_SOLIDS = 64;

export function solidDrawer({ state, frame }: ContextParts): DrawSolid {
  const recent = new Map<string, Primitives[]>();
  let latest:
    { readonly name: string; readonly settings: readonly unknown[]; readonly parts: Primitives[] } | undefined;
  let attributes: Attributes = {};

  function draw(name: string, geometry: Primitives): void {
    const normal = state.get<Vec3>('GL_CURRENT_NORMAL');
    const texCoord = state.get<Vec4>('GL_CURRENT_TEXTURE_COORDS');
    if (normal !== attributes.normal || texCoord !== attributes.texCoord) attributes = { normal, texCoord };
    frame.add({ name, geometry, attributes });
  }
  function find(...[name, settings, make]: Parameters<DrawSolid>): Primitives[] {
    const isFinite = settings.every((value) => typeof value !== 'number' || Number.isFinite(value));
    check(isFinite, undefined, 'a size is NaN or infinite, so nothing is drawn. Look for a division by zero.');
    const key = `${name} ${settings.join()}`;
    const parts = recent.get(key) ?? make();
    recent.delete(key);
    recent.set(key, parts);
    if (recent.size > CACHED_SOLIDS) recent.delete(recent.keys().next().value!);
    return parts;
  }
  return (name, settings, make) => {
    if (name !== latest?.name || !sameParts(settings, latest.settings))
      latest = { name, settings, parts: find(name, settings, make) };
    const { parts } = latest;
    state.execute(() => parts.forEach((part) => draw(name, part)));
  };
}
