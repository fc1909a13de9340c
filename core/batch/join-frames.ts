import type { Image, Light } from '../scene/appearance.ts';
import type { View } from '../scene/view.ts';
import type { Batch, RecordedFrame, RenderState } from './types.ts';

function renumbered(state: RenderState, firstLight: number, firstImage: number): RenderState {
  const { lighting, texture } = state;
  return {
    ...state,
    lighting: lighting && { ...lighting, lights: lighting.lights?.map((index) => firstLight + index) },
    texture: texture && { ...texture, levels: texture.levels.map((index) => firstImage + index) },
  };
}

/** One frame for several that are painted over each other. */
export function joinFrames(frames: readonly RecordedFrame[]): RecordedFrame {
  if (frames.length === 1) return frames[0];
  const all = { batches: [] as Batch[], views: [] as View[], lights: [] as Light[], images: [] as Image[] };
  for (const { batches, views, lights, images = [] } of frames) {
    const states = new Map<RenderState, RenderState>();
    for (const batch of batches) {
      if (!states.has(batch.state))
        states.set(batch.state, renumbered(batch.state, all.lights.length, all.images.length));
      all.batches.push({ ...batch, state: states.get(batch.state)!, view: all.views.length + batch.view });
    }
    all.views.push(...views);
    all.lights.push(...lights);
    all.images.push(...images);
  }
  return { ...frames.at(-1), ...all, origins: frames.flatMap(({ origins = [] }) => origins) };
}
