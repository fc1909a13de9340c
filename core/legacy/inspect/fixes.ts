// The edits for findings that have one sure remedy. Each finding's message names its remedy, and is read for it here.
import type { Diagnostic } from '../../gl/state.ts';
import { numberIn } from './literals.ts';
import type { SourceMap } from './source-map.ts';
import type { Expression, SourceCall, Span } from './syntax.ts';
import type { TextEdit } from './text-edits.ts';

export interface Fix {
  readonly label: string;
  readonly edits: readonly TextEdit[];
}

type Remedy = (source: SourceMap, finding: Diagnostic, ...captures: string[]) => Fix | undefined;

const STRIDE_ARGUMENTS: readonly (readonly [RegExp, readonly number[]])[] = [
  [/^glMap1|^gluNurbsCurve$|^gluPwlCurve$/, [3]],
  [/^glMap2/, [3, 7]],
  [/^gluNurbsSurface$/, [5, 6]],
];
const TAKES_STRIDES = /^(glMap[12][fd]|gluNurbs(Curve|Surface)|gluPwlCurve)$/;
const FLOAT_BYTES = 4;

const replace = ({ file, from, to }: Span, insert: string | number): TextEdit => ({
  file,
  from,
  to,
  insert: String(insert),
});
const allCalls = (source: SourceMap, name: string): SourceCall[] =>
  source.files.flatMap(({ calls }) => calls.filter((call) => call.name === name));

/** Puts a statement before the finding's own, or before the glBegin that it follows, where no state may change. */
function insertBefore(source: SourceMap, finding: Diagnostic, code: string): Fix | undefined {
  const call = source.callAt(finding, /^gl/);
  if (!call) return undefined;
  const { text, calls } = source.file(call.file)!;
  const bracket = calls.findLast(
    ({ name, from, caller }) =>
      from < call.from && caller === call.caller && /^gl(Begin|End)$|^glu(Begin|End)Surface$/.test(name),
  );
  const at = (bracket?.name.includes('Begin') ? bracket : call).statement;
  const before = text.slice(text.lastIndexOf('\n', at - 1) + 1, at);
  const insert = `${code};${before.trim() ? ' ' : `\n${before}`}`;
  return { label: `Add ${code}`, edits: [{ file: call.file, from: at, to: at, insert }] };
}

/** The call's strides, if they are all literals. */
function stridesAt(source: SourceMap, finding: Diagnostic): (Expression & { value: number })[] {
  const call = source.callAt(finding, TAKES_STRIDES);
  const indices = STRIDE_ARGUMENTS.find(([name]) => call && name.test(call.name))?.[1] ?? [];
  const strides = indices.map((index) => ({
    ...call!.arguments[index],
    value: numberIn(call!.arguments[index]?.text ?? '')!,
  }));
  return strides.every(({ value }) => value !== undefined) ? strides : [];
}

/** For strides that count points or bytes, where the shortest is `wrong`. */
function scaleStrides(source: SourceMap, finding: Diagnostic, wrong: number, factor: number): Fix | undefined {
  const strides = stridesAt(source, finding);
  if (Math.min(...strides.map(({ value }) => value)) !== wrong) return undefined;
  const edits = strides.map((stride) => replace(stride, stride.value * factor));
  if (edits.some(({ insert }) => !Number.isInteger(Number(insert)))) return undefined;
  return {
    label: `Make the stride${edits.length > 1 ? 's' : ''} ${edits.map(({ insert }) => insert).join(' and ')}`,
    edits,
  };
}

function setOuterStride(source: SourceMap, finding: Diagnostic, right: string, wrong: string): Fix | undefined {
  const strides = stridesAt(source, finding).filter(({ value }) => value === Number(wrong));
  // Of two equal strides, either could be the row's.
  return strides.length === 1 ? { label: `Make the stride ${right}`, edits: [replace(strides[0], right)] } : undefined;
}

const REMEDIES: readonly (readonly [RegExp, Remedy])[] = [
  [/Call (glEnable\(\w+\))\.$/, insertBefore],
  [
    /Call glFrontFace\((\w+)\)\.$/,
    (source, finding, winding) => {
      const calls = allCalls(source, 'glFrontFace');
      if (calls.length === 0) return insertBefore(source, finding, `glFrontFace(${winding})`);
      const [given] = calls[0].arguments;
      return calls.length === 1 && given ? { label: `Use ${winding}`, edits: [replace(given, winding)] } : undefined;
    },
  ],
  [
    /is enabled but never defined\. Enable (\w+), which is/,
    (source, finding, target) => {
      const given = source.callAt(finding, /^glEnable$/)?.arguments[0];
      return given?.text.startsWith('GL_MAP')
        ? { label: `Enable ${target}`, edits: [replace(given, target)] }
        : undefined;
    },
  ],
  [
    /the points are doubles, and it reads floats\. Call (glMap\dd)/,
    (source, finding, name) => {
      const call = source.callAt(finding, /^glMap\df$/);
      const points = call?.arguments.at(-1);
      if (!call || !points) return undefined;
      const edits = [
        replace({ ...call, to: call.from + name.length }, name),
        replace(points, points.text.replace(/\b(GL)?float\b/, '$1double')),
      ];
      return { label: `Call ${name}`, edits };
    },
  ],
  [/the other stride (?:to|should) be (\d+) or more, and it is (\d+)/, setOuterStride],
  [
    /stride is 1, but each point of \w+ has (\d) numbers/,
    (source, finding, size) => scaleStrides(source, finding, 1, Number(size)),
  ],
  [
    /reads \d+ numbers, and the array has/,
    (source, finding) => {
      const size = source
        .callAt(finding, TAKES_STRIDES)
        ?.arguments.map(({ text }) => /^GLU?_MAP\w+_(\d)$/.exec(text)?.[1])
        .find(Boolean);
      return scaleStrides(source, finding, FLOAT_BYTES * Number(size), 1 / FLOAT_BYTES);
    },
  ],
];

export function fixOf(source: SourceMap, finding: Diagnostic): Fix | undefined {
  for (const [message, remedy] of REMEDIES) {
    const match = message.exec(finding.message);
    if (match) return remedy(source, finding, ...match.slice(1));
  }
  return undefined;
}
