import type { Scene } from '../core/scene/types.ts';
import { loadInput } from './load-input.ts';
import type { RunOptions } from './program/run.ts';

/** A file's scene, or a program's frame: captured, unless it `keepsViews`. */
export async function loadScene(input: string, options: RunOptions, keepsViews = false): Promise<Scene> {
  const loaded = await loadInput(input, options);
  if ('objects' in loaded) return loaded;
  // OpenGL and the C parser are slow to load, and a model file needs neither.
  const { frameScene } = await import('./frame-scene.ts');
  return frameScene(loaded, input, keepsViews);
}
