import * as z from 'zod';
import { InputError } from '../errors.ts';
import { referenceFault } from '../scene/faults.ts';
import { SCENE_FIELDS } from '../scene/schema/scene.ts';
import { restoringParts, sharingParts } from '../scene/schema/sharing.ts';
import type { Scene } from '../scene/types.ts';
import { parseJson, printJson } from './json.ts';

const VERSION = 1;
const HEADER = { format: 'evalmesh', version: VERSION } as const;
const layout = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal(HEADER.format),
  version: z.literal(VERSION),
  ...SCENE_FIELDS,
});

export const jsonSchema = (): unknown => z.toJSONSchema(layout, { io: 'input' });

/** Of a value that fits no alternative, tells what is wrong with it as the one whose type it has. */
function describe(issue: z.core.$ZodIssue, within: readonly PropertyKey[] = []): string {
  const path = [...within, ...issue.path];
  const alternatives = issue.code === 'invalid_union' ? issue.errors.map(([first]) => first) : [];
  const inner = alternatives.find(({ code, path: { length } }) => code !== 'invalid_type' || length > 0);
  return inner ? describe(inner, path) : `${z.core.toDotPath(path) || 'the scene'}: ${issue.message}`;
}

/** The checked data, with its fields in the schema's order, and the scene that it holds. */
function validate(data: unknown, file: string): { stored: z.output<typeof layout>; scene: Scene } {
  const refuse = (fault: string): never => {
    throw new InputError(fault, { file });
  };
  const result = layout.safeParse(data);
  const stored = result.success ? result.data : refuse(describe(result.error.issues[0]));
  const { $schema: _schema, format: _format, version: _version, ...fields } = stored;
  const scene = { ...fields, objects: fields.objects.map(restoringParts(refuse)) };
  const fault = referenceFault(scene);
  return fault ? refuse(fault) : { stored, scene };
}

export function readEvalMesh(text: string, file: string): Scene {
  const data = parseJson(text, file) as { format?: unknown; version?: unknown } | null;
  if (data?.format !== HEADER.format) throw new InputError('this JSON is not an EvalMesh scene', { file });
  if (typeof data.version === 'number' && data.version > VERSION) {
    throw new InputError(
      `the scene has format version ${data.version}, and this EvalMesh reads up to ${VERSION}. Update EvalMesh to open it.`,
      { file },
    );
  }
  return validate(data, file).scene;
}

/** Refuses a scene whose file would not open. */
export function writeEvalMesh(scene: Scene, file: string): string {
  const images = scene.images?.map((image) => ({ ...image, pixels: z.util.uint8ArrayToBase64(image.pixels) }));
  const { stored } = validate({ ...HEADER, ...scene, objects: scene.objects.map(sharingParts()), images }, file);
  return `${printJson(stored)}\n`;
}
