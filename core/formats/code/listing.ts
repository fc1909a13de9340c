// A scene as the GL calls that draw it.
import type { Bounds } from '../../geometry/bounds.ts';
import { clamp } from '../../geometry/vector.ts';
import { meshOf } from '../../mesh/tessellate.ts';
import { sceneBounds } from '../../scene/bounds.ts';
import type { Scene, SceneObject } from '../../scene/types.ts';
import type { Clear, Rectangle, View } from '../../scene/view.ts';
import { shownIn } from '../omissions.ts';
import type { Report } from '../report.ts';
import type { WriteOptions } from '../types.ts';
import { appearanceSettings, colorMaskSetting, depthMaskSetting, stencilMaskSetting } from './appearance.ts';
import { hasTwoMaterials, lightingSettings, trackedKeys } from './lighting.ts';
import { currentSettings } from './maps.ts';
import { cameraCalls, transformCalls } from './matrices.ts';
import { enabled, type Setting, setting, Settings } from './settings.ts';
import { drawCallsOf, runKeyOf } from './shapes.ts';
import { type Solid, Solids } from './solids.ts';
import { type Call, call, type Statement } from './statements.ts';
import { wordsOf } from './text.ts';
import { Textures } from './textures.ts';

export interface Listing {
  /** What needs doing only once. */
  readonly setup: readonly Statement[];
  /** Starts from GL's initial state. It may use the variables `width`, `height`, `aspect`, `nurbs` and `quadric`. */
  readonly frame: readonly Statement[];
}

type Size = NonNullable<WriteOptions['size']>;

/** Objects that are written together. A solid is one call, and has only the first of its objects here. */
interface Run {
  readonly objects: SceneObject[];
  readonly solid?: Solid;
}

function runsOf(objects: readonly SceneObject[], solids: Solids): Run[] {
  const runs: Run[] = [];
  let lastKey: string | undefined;
  for (let index = 0; index < objects.length;) {
    const object = objects[index];
    const solid = solids.at(objects, index);
    const key = solid ? undefined : runKeyOf(object);
    if (key !== undefined && key === lastKey) runs[runs.length - 1].objects.push(object);
    else runs.push({ objects: [object], solid });
    lastKey = key;
    index += solid?.count ?? 1;
  }
  return runs;
}

class ListingBuilder {
  readonly textures: Textures;
  private readonly settings = new Settings();
  private readonly solids = new Solids();
  private readonly sidesDiffer: boolean;

  constructor(
    private readonly scene: Scene,
    private readonly size: Size,
    private readonly report: Report,
    private readonly multisampled: boolean,
  ) {
    this.textures = new Textures(scene.images);
    this.sidesDiffer = scene.objects.some(({ appearance: { lighting } }) => lighting && hasTwoMaterials(lighting));
  }

  view(view: View, objects: readonly SceneObject[], bounds: Bounds | undefined): Statement[] {
    const clearing = view.clear ? this.clear(view.clear, view.scissor) : [];
    if (objects.length === 0) return clearing;
    const whole = [0, 0, this.size.width, this.size.height];
    const box = view.viewport ? this.pixels(view.viewport) : whole;
    const viewport = box.join() === whole.join() ? undefined : box;
    const framing = this.settings.change([
      setting(call('glViewport', ...(viewport ?? [0, 0, 'width', 'height'])), 0, 0, 0, 'width', 'height'),
      setting(call('glDepthRange', ...(view.depthRange ?? [0, 1])), 0, 0, 1),
    ]);
    this.settings.moveCamera();
    return [
      ...clearing,
      { heading: 'Camera' },
      ...framing,
      ...cameraCalls(view.camera, box[2] / box[3], bounds, !viewport),
      ...runsOf(objects, this.solids).flatMap((run) => this.run(run, view.scissor)),
    ];
  }

  /** A program's rectangles are in its own window, which may be written at another size. */
  private pixels(rectangle: Rectangle): number[] {
    const { window = this.size } = this.scene;
    return rectangle.map((value, i) =>
      Math.round(value * (i % 2 ? this.size.height / window.height : this.size.width / window.width)),
    );
  }

  private scissor(box: Rectangle | undefined): Setting[] {
    return box ? [enabled('GL_SCISSOR_TEST'), setting(call('glScissor', ...this.pixels(box)))] : [];
  }

  private clear(
    { color, colorMask, depth, stencil, stencilMask = 255 }: Clear,
    scissor: Rectangle | undefined,
  ): Statement[] {
    const buffers = {
      GL_COLOR_BUFFER_BIT: color && [setting(call('glClearColor', ...color)), colorMaskSetting(colorMask)],
      GL_DEPTH_BUFFER_BIT: depth !== undefined && [setting(call('glClearDepth', depth), 0, 1), depthMaskSetting(true)],
      GL_STENCIL_BUFFER_BIT: stencil !== undefined && [
        setting(call('glClearStencil', stencil), 0, 0),
        stencilMaskSetting(stencilMask),
      ],
    };
    const cleared = Object.entries(buffers).filter(([, settings]) => settings);
    if (cleared.length === 0) return [];
    const settings = [...cleared.flatMap(([, each]) => each || []), ...this.scissor(scissor)];
    return [
      { heading: 'Background' },
      ...this.settings.changeAll(settings),
      call('glClear', cleared.map(([bit]) => bit).join(' | ')),
    ];
  }

  private run({ objects: run, solid }: Run, scissor: Rectangle | undefined): Statement[] {
    const [{ appearance, attributes }] = run;
    const { name, transform } = solid ?? run[0];
    const { color, lighting, texture } = appearance;
    const stem = wordsOf(run.length > 1 ? name.replace(/\W*\d+$/, '') : name, 'shape').join(' ');
    const {
      statements,
      settings = [],
      rewound = false,
      overwrites = [],
    } = solid ?? drawCallsOf(stem, run, this.scene, this.report);
    const tint: Call =
      color[3] === 1
        ? call('glColor3f', ...color.slice(0, 3))
        : call('glColor4f', ...color.slice(0, 3), clamp(color[3], 0, 1));
    const changes = this.settings.changeAll([
      ...this.scissor(scissor),
      ...appearanceSettings(appearance, rewound),
      ...(lighting ? lightingSettings(lighting, this.scene.lights, this.sidesDiffer) : []),
      ...(texture ? this.textures.settingsOf(texture) : []),
      ...(lighting && !lighting.colorMaterial ? [] : [{ key: 'glColor', call: tint }]),
      ...settings,
      ...(solid && run[0].geometry.kind === 'primitives' ? currentSettings(attributes) : []),
    ]);
    this.settings.forget([...overwrites, ...(lighting ? trackedKeys(lighting) : [])]);
    const transformation = transformCalls(transform);
    const transformed =
      transformation.length > 0
        ? [call('glPushMatrix'), ...transformation, ...statements, call('glPopMatrix')]
        : statements;
    // With multisampling, Mesa draws round points square. Only C is multisampled, and it defines the macro.
    const isRound =
      this.multisampled &&
      appearance.smoothPoints &&
      run[0].geometry.kind !== 'raster' &&
      meshOf(run[0]).primitive === 'points';
    return [
      { heading: run.length > 1 ? `${name} and ${run.length - 1} more` : name },
      ...changes,
      ...(isRound ? [call('glDisable', 'GL_MULTISAMPLE'), ...transformed, call('RESUME_MULTISAMPLING')] : transformed),
    ];
  }
}

export function listingOf(scene: Scene, size: Size, report: Report, multisampled = false): Listing {
  const byView = scene.views.map((): SceneObject[] => []);
  for (const object of shownIn(scene, report)) byView[object.view ?? 0].push(object);
  const builder = new ListingBuilder(scene, size, report, multisampled);
  const bounds = sceneBounds(scene);
  const frame = scene.views.flatMap((view, index) => builder.view(view, byView[index], bounds));
  return { setup: builder.textures.setup, frame };
}
