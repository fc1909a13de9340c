import { computed, signal } from '@preact/signals';
import { ChevronDown, ChevronRight } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from '../../../../core/geometry/vector.ts';
import { type Call, callText, groupCalls } from '../../../../core/legacy/inspect/calls.ts';
import type { CallLog } from '../../../../core/legacy/inspect/frame-log.ts';
import { stateReport } from '../../../../core/legacy/inspect/state-report.ts';
import { recording } from '../../document/state.ts';
import { CommandButton } from '../../widgets/CommandButton.tsx';
import { isPaused } from '../program/inspection.ts';
import { WORKBENCH } from './commands.ts';
import { callLog, chooseCall, chosenCall, chosenObjects, earlierCall, frame } from './state.ts';

const ROW_PIXELS = 22;
const NUMBERS_SHOWN = 6;
const INDENT_PIXELS = 14;
const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/** In a recording, a call's line is its number in the trace. */
const placeText = ({ file, line }: Call): string =>
  file ? `${file}:${line}` : line === undefined ? '' : `call ${line}`;

const query = signal('');
/** The groups that the user has opened or closed, by their first calls. */
const toggled = signal<ReadonlySet<number>>(new Set());
const groups = computed(() => groupCalls(callLog.value?.calls ?? []));
/** The first object of each call that drew. */
const objectsByCall = computed(
  () => new Map(Array.from(callLog.value?.drawnBy ?? [], (call, object) => [call, object] as const).reverse()),
);
const searchTexts = computed(() =>
  callLog.value!.calls.map((call) => `${callText(call, NUMBERS_SHOWN)} ${placeText(call)}`.toLowerCase()),
);
/** The chosen call, or else the one that drew the chosen object. */
const currentCall = computed(() => {
  const index = chosenCall.value ?? callLog.value?.drawnBy[chosenObjects.value[0]] ?? -1;
  return index < 0 ? undefined : index;
});

/** Vertices are folded away until they are asked for. */
const isOpen = (index: number): boolean =>
  (callLog.value!.calls[index].name === 'glBegin') === toggled.value.has(index);

/** The indices of the calls that are listed. */
const rows = computed(() => {
  const words = query.value.toLowerCase().split(/\s+/).filter(Boolean);
  const { ends } = groups.value;
  const listed: number[] = [];
  for (let index = 0; index < ends.length; index++) {
    if (words.every((word) => searchTexts.value[index].includes(word))) listed.push(index);
    if (words.length === 0 && !isOpen(index)) index = ends[index];
  }
  return listed;
});
/** A call in a closed group is stood for by the group's row. */
const currentRow = computed(() => rows.value.findLastIndex((index) => index <= (currentCall.value ?? -1)));

function toggle(index: number): void {
  const next = new Set(toggled.value);
  if (!next.delete(index)) next.add(index);
  toggled.value = next;
}

const isGroup = (index: number): boolean => !query.value && groups.value.ends[index] > index;
/** A closed group counts as the whole of it. */
const chooseRow = (index: number): void =>
  chooseCall(isGroup(index) && !isOpen(index) ? groups.value.ends[index] : index, index - 1);

function onKeyDown(event: KeyboardEvent): void {
  const index = rows.value[currentRow.value];
  if (event.key in KEY_STEPS && rows.value.length > 0)
    chooseRow(rows.value[clamp(currentRow.value + KEY_STEPS[event.key], 0, rows.value.length - 1)]);
  else if (isGroup(index) && event.key === (isOpen(index) ? 'ArrowLeft' : 'ArrowRight')) toggle(index);
  else if (event.key === 'Escape') chosenCall.value = undefined;
  else return;
  event.preventDefault();
}

function CallRow({ log, index, row }: { log: CallLog; index: number; row: number }): JSX.Element {
  const call = log.calls[index];
  const { depths, ends } = groups.value;
  const isClosed = isGroup(index) && !isOpen(index);
  const object = objectsByCall.value.get(isClosed ? ends[index] : index);
  const Chevron = isClosed ? ChevronRight : ChevronDown;
  function onFold(event: Event): void {
    event.stopPropagation();
    toggle(index);
  }
  return (
    <div
      id={`call-${index}`}
      role="treeitem"
      aria-level={depths[index] + 1}
      aria-expanded={isGroup(index) ? !isClosed : undefined}
      aria-selected={row === currentRow.value}
      data-draws={object !== undefined}
      style={{ top: `${row * ROW_PIXELS}px`, height: `${ROW_PIXELS}px` }}
      onClick={() => chooseRow(index)}
    >
      <span class="number">{index + 1}</span>
      <span class="fold" style={{ marginLeft: `${depths[index] * INDENT_PIXELS}px` }}>
        {isGroup(index) && <Chevron size={14} aria-hidden onClick={onFold} />}
      </span>
      <code title={callText(call, 100)}>{callText(call, NUMBERS_SHOWN)}</code>
      {isClosed && <span class="note">{ends[index] - index + 1} calls</span>}
      {object !== undefined && <span class="name">{frame.value!.nameOf(object)}</span>}
      <span class="note place">{placeText(call)}</span>
    </div>
  );
}

/** Only the rows in sight exist. */
function CallList({ log }: { log: CallLog }): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [listed, current] = [rows.value, currentRow.value];
  useLayoutEffect(() => {
    const element = list.current!;
    const y = current * ROW_PIXELS;
    if (current >= 0) element.scrollTop = clamp(element.scrollTop, y + ROW_PIXELS - element.clientHeight, y);
    setTop(element.scrollTop);
  }, [current, listed]);
  const first = Math.floor(top / ROW_PIXELS);
  const shown = listed.slice(first, first + Math.ceil(innerHeight / ROW_PIXELS));
  return (
    <div
      ref={list}
      role="tree"
      aria-label="Calls"
      tabIndex={0}
      aria-activedescendant={shown.includes(listed[current]) ? `call-${listed[current]}` : undefined}
      onScroll={({ currentTarget }) => setTop(currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
    >
      <div role="none" style={{ height: `${listed.length * ROW_PIXELS}px` }}>
        {shown.map((index, at) => (
          <CallRow key={index} log={log} index={index} row={first + at} />
        ))}
      </div>
    </div>
  );
}

function GlState({ log }: { log: CallLog }): JSX.Element {
  const panel = useRef<HTMLElement>(null);
  const index = currentCall.value ?? log.calls.length - 1;
  const since = chosenCall.value === undefined ? index : earlierCall.value;
  useLayoutEffect(
    () => panel.current!.querySelector('[data-changed=true]')?.scrollIntoView({ block: 'nearest' }),
    [index, since],
  );
  return (
    <section ref={panel} class="gl-state" aria-label="State" tabIndex={0}>
      <p>
        State after call {index + 1}, <code>{log.calls[index].name}</code>
      </p>
      {stateReport(log, index, since).map(({ title, rows: values }) => (
        <table key={title}>
          <caption>{title}</caption>
          <tbody>
            {values.map(({ name, text, hasChanged }) => (
              <tr key={name} data-changed={hasChanged}>
                <th scope="row">{name}</th>
                <td>{hasChanged ? <mark>{text}</mark> : text}</td>
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </section>
  );
}

export function CallsTab(): JSX.Element {
  const log = callLog.value;
  if (!log && recording.value) return <p class="empty">No calls have been replayed.</p>;
  if (!log) {
    return (
      <p class="empty">
        <CommandButton command={isPaused.value ? WORKBENCH.stepFrame : WORKBENCH.pause} labelled /> to list a frame’s
        calls, and OpenGL’s state at each.
      </p>
    );
  }
  return (
    <div class="calls">
      <div class="call-list">
        <input
          type="search"
          aria-label="Search calls"
          placeholder={`Search ${log.calls.length.toLocaleString('en')} calls by name, argument or line`}
          spellcheck={false}
          value={query.value}
          onInput={({ currentTarget }) => (query.value = currentTarget.value)}
        />
        {rows.value.length > 0 ? <CallList log={log} /> : <p class="empty">No call matches.</p>}
      </div>
      <GlState log={log} />
    </div>
  );
}
