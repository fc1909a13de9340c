import { InputError } from '../../errors.ts';
import type { Appearance } from '../../scene/appearance.ts';
import { pointSet } from '../../scene/create.ts';
import { type GroupPath, inGroup } from '../../scene/edits/groups.ts';
import type { Geometry, Scene } from '../../scene/types.ts';
import { UNITS } from '../../scene/units.ts';
import { importedObject, importedScene } from '../imported.ts';
import { MAX_POINTS } from '../limits.ts';
import { matchesMoreThan, openingLines, quoted } from '../text.ts';
import type { ReadJob } from '../types.ts';
import { FreeForm } from './free-form.ts';
import { materialsOf } from './materials.ts';
import { ELEMENTS, Polygons } from './polygons.ts';
import { type Statement, statementsOf } from './statements.ts';
import { Vertices } from './vertices.ts';

/** The rest of the format's statements. `call` and `csh` would read files and run commands. */
const UNREAD =
  /^(bmat|step|scrv|sp|con|mg|bevel|[cd]_interp|lod|maplib|usemap|shadow_obj|trace_obj|[cs]tech|call|csh|bsp|bzp|cdc|cdp|res)$/;

export function isObj(text: string): boolean {
  const lines = openingLines(text);
  return (
    /^(v[ntp]?|[ogs]|mtllib|usemtl|cstype|deg)(\s|$)/.test(lines[0] ?? '') &&
    lines.some((line) => /^vp?\s+[-+.\d]/.test(line))
  );
}

interface Part {
  readonly name: string;
  readonly group: GroupPath;
  readonly material: string;
  readonly shape: Geometry | Polygons;
}

class ObjFile {
  private readonly vertices = new Vertices();
  private readonly freeForm: FreeForm;
  private readonly parts: Part[] = [];
  private readonly gathering = new Map<string, Polygons>();
  private readonly materials = new Map<string, Appearance>();
  private object = '';
  private group = '';
  private material = '';
  private smoothing?: string;

  constructor(private readonly job: ReadJob) {
    this.freeForm = new FreeForm(this.vertices, job.report, (shape) => this.addPart(shape));
  }

  private addPart(shape: Part['shape']): void {
    // Exporters write `g default`, or repeat the object's name, where there is no group.
    const group = [...new Set([this.object, this.group])].filter((name) => name && name !== 'default');
    this.parts.push({ name: this.object || this.group, group, material: this.material, shape });
  }

  private addElement(statement: Statement): void {
    const { mode, fewest } = ELEMENTS.get(statement.keyword)!;
    if (statement.left < fewest)
      statement.fail(`${statement.keyword} needs at least ${fewest} vertices, not ${statement.left}`);
    const key = [mode, this.object, this.group, this.material].join('\n');
    if (!this.gathering.has(key)) {
      this.gathering.set(key, new Polygons(mode, this.vertices));
      this.addPart(this.gathering.get(key)!);
    }
    this.gathering.get(key)!.add(statement, this.smoothing);
  }

  take(statement: Statement): void {
    const { keyword } = statement;
    if (this.vertices.take(statement) || this.freeForm.take(statement)) return;
    if (ELEMENTS.has(keyword)) this.addElement(statement);
    else if (keyword === 'o') this.object = statement.name;
    else if (keyword === 'g') this.group = statement.name;
    else if (keyword === 'usemtl') this.material = statement.name;
    else if (keyword === 's') this.smoothing = /^(off|0)$/i.test(statement.name) ? undefined : statement.name;
    else if (keyword === 'mtllib')
      materialsOf(statement, this.job).forEach((appearance, name) => this.materials.set(name, appearance));
    else if (UNREAD.test(keyword)) this.job.report.leaveOut(`"${keyword}" statements`);
    else if (/^[a-z_]\w{0,23}$/.test(keyword)) this.job.report.leaveOut('statements that are not OBJ');
    else statement.fail(`${quoted(keyword)} is no OBJ statement`);
  }

  scene(unit: Scene['unit']): Scene {
    const { parts, materials, job } = this;
    this.freeForm.requireEnded();
    if (parts.length === 0 && this.vertices.points.length > 0) {
      job.report.note('read as points: vertices of no face, curve or surface', this.vertices.points.length);
      this.addPart(pointSet(this.vertices.points));
    }
    const missing = new Set(parts.map(({ material }) => material).filter((name) => name && !materials.has(name)));
    job.report.leaveOut('materials whose library was not found', missing.size);
    const objects = parts.map(({ name, group, material, shape }) =>
      inGroup(
        importedObject(shape instanceof Polygons ? shape.geometry() : shape, name, materials.get(material)),
        group,
      ),
    );
    return importedScene(objects, job, { up: 'y', unit });
  }
}

export function readObj(text: string, job: ReadJob): Scene {
  if (matchesMoreThan(text, /^[ \t]*v[ \t]/gm, MAX_POINTS))
    throw new InputError(`the file is past the limit of ${MAX_POINTS} vertices`, { file: job.file });
  const file = new ObjFile(job);
  for (const statement of statementsOf(text, job.file)) file.take(statement);
  // The format has no unit, so EvalMesh writes it in a comment.
  const stated = /^# Unit: (\w+)\s*$/m.exec(text.slice(0, 1000))?.[1];
  return file.scene(UNITS.find((unit) => unit === stated));
}
