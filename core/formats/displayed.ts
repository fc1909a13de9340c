// A scene's display mode and control net as ordinary objects, for writers that must match its picture.
import { dimensionOf } from '../geometry/kinds.ts';
import { featureEdgesOf } from '../mesh/feature-edges.ts';
import { DRAWS, edgesOf, meshOf, samplingOf } from '../mesh/tessellate.ts';
import type { Indices, Mesh } from '../mesh/types.ts';
import { withControlNets } from '../scene/control-net.ts';
import { unlitAppearance, wireframeAppearances } from '../scene/display.ts';
import type { GridSampling } from '../scene/sampling.ts';
import type { DisplayMode, Scene, SceneObject } from '../scene/types.ts';

/** Undefined for what has no choice of how it is drawn. */
function drawnAs(object: SceneObject, draw: GridSampling['draw']): SceneObject | undefined {
  const sampling = samplingOf(object);
  const canChoose = dimensionOf(object.geometry) === 2 && (sampling.kind === 'grid' || sampling.kind === 'tolerance');
  return canChoose ? { ...object, sampling: { ...sampling, draw } } : undefined;
}

function inMode(object: SceneObject, mode: DisplayMode): SceneObject {
  const drawn = drawnAs(object, DRAWS[mode]) ?? object;
  const isWires = dimensionOf(object.geometry) === 2 && meshOf(drawn).primitive !== 'triangles';
  return isWires ? { ...drawn, appearance: unlitAppearance(object.appearance) } : drawn;
}

/** The sides of an object's faces. */
export const wiresOf = (object: SceneObject): SceneObject => drawnAs(object, 'lines') ?? linesOf(object, edgesOf);

function linesOf(object: SceneObject, endsOf: (mesh: Mesh) => Indices): SceneObject {
  const mesh = meshOf(object);
  const colors = mesh.colors.length > 4 ? [...mesh.colors] : undefined;
  const geometry = {
    kind: 'primitives',
    mode: 'lines',
    positions: [...mesh.positions],
    indices: [...endsOf(mesh)],
    colors,
  } as const;
  return { ...object, geometry, sampling: undefined, attributes: undefined };
}

function withWires(objects: readonly SceneObject[], linesFor: typeof wiresOf): SceneObject[] {
  const layers = objects.map((object) => {
    const appearances =
      !object.hidden && meshOf(object).primitive === 'triangles' && wireframeAppearances(object.appearance);
    if (!appearances) return [object];
    const wires = linesFor(object);
    const geometry = wires.geometry.kind === 'primitives' ? { ...wires.geometry, colors: undefined } : wires.geometry;
    return [
      { ...object, appearance: appearances.faces },
      { ...wires, geometry, attributes: undefined, appearance: appearances.wires },
    ];
  });
  return [...layers.map(([faces]) => faces), ...layers.flatMap(([, wires]) => wires ?? [])];
}

export function withDisplayApplied({ display: { mode, controlNet, edges } = {}, ...scene }: Scene): Scene {
  const shapes = mode ? scene.objects.map((object) => inMode(object, mode)) : scene.objects;
  const nets = controlNet ? withControlNets(scene.objects).slice(scene.objects.length) : [];
  if (mode === 'shaded-wireframe') return { ...scene, objects: [...withWires(shapes, wiresOf), ...nets] };
  const shown = edges ? withWires(shapes, (object) => linesOf(object, featureEdgesOf)) : shapes;
  return { ...scene, objects: [...shown, ...nets] };
}
