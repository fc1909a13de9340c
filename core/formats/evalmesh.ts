import * as z from 'zod';
import { InputError } from '../errors.ts';
import { once } from '../geometry/memoize.ts';
import { SCENE_FIELDS } from '../scene/schema/scene.ts';
import { restoringParts, sharingParts, type StoredObject } from '../scene/schema/sharing.ts';
import type { Scene } from '../scene/types.ts';
import { referenceProblem, type SceneProblem } from '../scene/validation.ts';
import { errorAtPath, parseJson, printJson } from './json.ts';

/** Version 2 only added fields, so a file of version 1 reads as it is. */
const VERSION = 2;
/** With this many objects, compiling their schema saves more time than it takes. */
const WORTH_COMPILING = 1000;
const HEADER = { format: 'evalmesh', version: VERSION } as const;
const layout = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal(HEADER.format),
  version: z.literal([1, VERSION]),
  ...SCENE_FIELDS,
});

export const jsonSchema = (): unknown => z.toJSONSchema(layout, { io: 'input' });

/** Of a value that fits no alternative, tells what is wrong with it as the one whose type it has. */
function innermost(issue: z.core.$ZodIssue): z.core.$ZodIssue {
  const alternatives = issue.code === 'invalid_union' ? issue.errors.map(([first]) => first) : [];
  const inner = alternatives.find(({ code, path: { length } }) => code !== 'invalid_type' || length > 0);
  return inner ? innermost({ ...inner, path: [...issue.path, ...inner.path] }) : issue;
}

type Refuse = (problem: SceneProblem) => never;

const refuserFor =
  (file: string, text?: string): Refuse =>
  ({ path, message }) => {
    throw errorAtPath(path, message, file, text);
  };

/** A copy of the data, with its fields in the schema's order. */
function checked<T>(schema: z.ZodType<T>, data: unknown, refuse: Refuse, ...path: PropertyKey[]): T {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const issue = innermost(result.error.issues[0]);
  return refuse({ path: [...path, ...issue.path], message: issue.message });
}

const compiledObject = once((): z.ZodType<StoredObject> => z.compile(SCENE_FIELDS.objects.element));

/** Objects are checked one at a time, so that a large scene is never in memory twice. */
function objectChecker(count: number, refuse: Refuse): (data: unknown, at: number) => StoredObject {
  const { element } = SCENE_FIELDS.objects;
  const schema = count < WORTH_COMPILING ? element : compiledObject();
  return (data, at) => checked(schema, data, refuse, 'objects', at);
}

function sceneOf(stored: z.output<typeof layout>, objects: readonly StoredObject[], refuse: Refuse): Scene {
  const { $schema: _schema, format: _format, version: _version, ...fields } = stored;
  const scene = { ...fields, objects: objects.map(restoringParts((message, path) => refuse({ path, message }))) };
  const problem = referenceProblem(scene);
  return problem ? refuse(problem) : scene;
}

export function readEvalMesh(text: string, file: string): Scene {
  const data = parseJson(text, file) as { format?: unknown; version?: unknown; objects?: unknown } | null;
  if (data?.format !== HEADER.format)
    throw new InputError('this JSON is not an EvalMesh scene, nor a shape of geomdl', { file });
  if (typeof data.version === 'number' && data.version > VERSION) {
    throw new InputError(
      `the scene has format version ${data.version}, and this EvalMesh reads up to ${VERSION}. Update EvalMesh to open it.`,
      { file },
    );
  }
  const refuse = refuserFor(file, text);
  const stored = checked(layout, Array.isArray(data.objects) ? { ...data, objects: [] } : data, refuse);
  const objects = data.objects as StoredObject[];
  const check = objectChecker(objects.length, refuse);
  for (const [at, object] of objects.entries()) objects[at] = check(object, at);
  return sceneOf(stored, objects, refuse);
}

/** Refuses a scene whose file would not open. */
export function writeEvalMesh(scene: Scene, file: string): string {
  const images = scene.images?.map((image) => ({ ...image, pixels: z.util.uint8ArrayToBase64(image.pixels) }));
  const refuse = refuserFor(file);
  const stored = checked(layout, { ...HEADER, ...scene, objects: [], images }, refuse);
  const objects = scene.objects.map(sharingParts());
  const check = objectChecker(objects.length, refuse);
  const texts = objects.map((object, at) => printJson(check(object, at), '    '));
  sceneOf(stored, objects, refuse);
  const opening = '\n  "objects": [';
  const [before, after] = printJson(stored).split(opening);
  return `${before}${opening}${texts.length > 0 ? `\n    ${texts.join(',\n    ')}\n  ` : ''}${after}\n`;
}
