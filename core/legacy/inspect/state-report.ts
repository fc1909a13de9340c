// GL's state after a call, as it is shown.
import { CAPABILITIES, fieldsOf, INITIAL, LIGHTS } from '../../gl/state-tables.ts';
import { enumName } from '../../gl/table.ts';
import type { CallLog, StateValues } from './frame-log.ts';

export interface StateRow {
  readonly name: string;
  /** A matrix has a line for each row. */
  readonly text: string;
  readonly hasChanged: boolean;
}

export interface StateSection {
  readonly title: string;
  readonly rows: readonly StateRow[];
}

const MATRICES = ['GL_MODELVIEW_MATRIX', 'GL_PROJECTION_MATRIX', 'GL_TEXTURE_MATRIX'];
const HOLDS_ENUM = /(MODE|MODEL|FACE|FUNC|HINT|BUFFER|SRC|DST|FAIL|PASS|TYPE|PARAMETER|CONTROL)$/;

const brief = (value: number): string => String(Number(value.toFixed(6)) && Number(value.toPrecision(5)));

function mapText(values: readonly number[]): string {
  const directions = values.length > 4 ? ['u', 'v'] : ['u'];
  const lines = directions.map((direction, at) => {
    const [stride, order, from, to] = values.slice(4 * at);
    return `${direction}: ${brief(from)} to ${brief(to)}, stride ${stride}, order ${order}`;
  });
  return lines.join('\n');
}

function textOf(key: string, values: readonly number[]): string {
  if (key.endsWith('.map')) return mapText(values);
  if (MATRICES.includes(key)) {
    const width = Math.max(...values.map((value) => brief(value).length));
    const rowOf = (row: number): string => [0, 4, 8, 12].map((at) => brief(values[at + row]).padStart(width)).join(' ');
    return [0, 1, 2, 3].map(rowOf).join('\n');
  }
  if (CAPABILITIES.includes(key)) return values[0] ? 'enabled' : 'disabled';
  return values.map(HOLDS_ENUM.test(key) ? enumName : brief).join(', ');
}

/** After the call at `index`. What has changed since the call at `since` is marked. */
export function stateReport({ state, changes }: CallLog, index: number, since: number): StateSection[] {
  const values: StateValues = { ...state };
  const changed = new Set<string>();
  for (const [at, change] of changes) {
    if (at > index) break;
    Object.assign(values, change);
    if (at > since) for (const key in change) changed.add(key.replace(/\.points$/, '.map'));
  }
  const valueOf = (key: string): readonly number[] => values[key] ?? INITIAL[key];
  const isOn = (key: string): boolean => valueOf(key)[0] !== 0;
  const fields = (owner: string): string[] => fieldsOf(owner).map((field) => `${owner}.${field}`);
  const unlisted = new Set(Object.keys(values).filter((key) => !key.endsWith('.points')));
  function section(title: string, keys: readonly string[]): StateSection {
    for (const key of keys) unlisted.delete(key);
    const rows = keys.map((key) => ({
      name: key.replace(/\.map$/, '').replace('.', ' '),
      text: textOf(key, valueOf(key)),
      hasChanged: changed.has(key),
    }));
    return { title, rows };
  }
  const maps = [...unlisted].filter((key) => key.endsWith('.map'));
  const dimensions = [1, 2].filter((n) => maps.some((key) => key.startsWith(`GL_MAP${n}`)));
  const isLit = isOn('GL_LIGHTING');
  const isTwoSided = isOn('GL_LIGHT_MODEL_TWO_SIDE');
  const sections = [
    section('Maps', maps),
    section(
      'Grid',
      dimensions.flatMap((n) => [`GL_MAP${n}_GRID_SEGMENTS`, `GL_MAP${n}_GRID_DOMAIN`]),
    ),
    section('Matrices', MATRICES),
    section(
      'Switches',
      [...new Set(CAPABILITIES)].filter((key) => isOn(key) || changed.has(key)),
    ),
    section('Lights', isLit ? LIGHTS.filter(isOn).flatMap(fields) : []),
    section('Material', isLit ? [...fields('GL_FRONT'), ...(isTwoSided ? fields('GL_BACK') : [])] : []),
  ];
  const others = section(
    'Other',
    [...unlisted].filter((key) => !CAPABILITIES.includes(key)),
  );
  return [...sections, others].filter(({ rows }) => rows.length > 0);
}
