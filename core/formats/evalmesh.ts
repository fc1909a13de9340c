import { parseTree, type ParseError, printParseErrorCode } from 'jsonc-parser';
import * as z from 'zod';
import { InputError } from '../errors.ts';
import { referenceFault } from '../scene/faults.ts';
import { SCENE_FIELDS } from '../scene/schema/scene.ts';
import type { Scene } from '../scene/types.ts';

const VERSION = 1;
const HEADER = { format: 'evalmesh', version: VERSION } as const;
const file = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal(HEADER.format),
  version: z.literal(VERSION),
  ...SCENE_FIELDS,
});

export const jsonSchema = (): unknown => z.toJSONSchema(file, { io: 'input' });

function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Engines do not agree on how to say where the fault is.
    const errors: ParseError[] = [];
    parseTree(text, errors, { disallowComments: true });
    const before = text.slice(0, errors[0]?.offset).split('\n');
    const cause = errors[0]
      ? printParseErrorCode(errors[0].error)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase()
      : 'not JSON';
    throw new InputError(`the scene is damaged: ${cause}`, {
      file: name,
      line: before.length,
      column: before[before.length - 1].length + 1,
    });
  }
}

function validated(data: unknown, name: string): Scene {
  const result = file.safeParse(data);
  if (!result.success) {
    const [{ path, message }] = result.error.issues;
    throw new InputError(`${z.core.toDotPath(path) || 'the scene'}: ${message}`, { file: name });
  }
  const { $schema: _schema, format: _format, version: _version, ...scene } = result.data;
  const fault = referenceFault(scene);
  if (fault) throw new InputError(fault, { file: name });
  return scene;
}

export function readEvalMesh(text: string, name: string): Scene {
  const data = parseJson(text, name) as { format?: unknown; version?: unknown } | null;
  if (data?.format !== HEADER.format) throw new InputError('this JSON is not an EvalMesh scene', { file: name });
  if (typeof data.version === 'number' && data.version > VERSION) {
    throw new InputError(
      `the scene has format version ${data.version}, and this EvalMesh reads up to ${VERSION}. Update EvalMesh to open it.`,
      { file: name },
    );
  }
  return validated(data, name);
}

/** A line for each field and each point, so that moving a point changes one line. */
function print(value: unknown, indent: string): string {
  if (value instanceof Uint8Array) return `"${z.util.uint8ArrayToBase64(value)}"`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : JSON.stringify(value);
  const inner = `${indent}  `;
  if (!Array.isArray(value)) {
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    return `{${fields.map(([key, field]) => `\n${inner}${JSON.stringify(key)}: ${print(field, inner)}`).join()}\n${indent}}`;
  }
  const items = value.map((item) => print(item, inner));
  if (items.length === 0 || typeof value[0] !== 'object') return `[${items.join(', ')}]`;
  return `[${items.map((item) => `\n${inner}${item}`).join()}\n${indent}]`;
}

/** Reading it back first puts the fields in the schema's order, and refuses a file that would not open. */
export function writeEvalMesh(scene: Scene, name: string): string {
  return `${print({ ...HEADER, ...readEvalMesh(print({ ...HEADER, ...scene }, ''), name) }, '')}\n`;
}
