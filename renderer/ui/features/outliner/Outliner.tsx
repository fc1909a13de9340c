import { computed, signal, useSignal } from '@preact/signals';
import { Search } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { clamp } from '../../../../core/geometry/vector.ts';
import { documentNumber, scene, select, selection } from '../../document/state.ts';
import type { CommandMenu } from '../../widgets/command.ts';
import { openMenu } from '../../widgets/PopupMenu.tsx';
import { renamingId, toggleObject } from '../modeling/objects.ts';
import { ObjectRow, ROW_HEIGHT, rowId } from './ObjectRow.tsx';
import './outliner.css';

const filter = signal('');
documentNumber.subscribe(() => (filter.value = ''));

const listed = computed(() => {
  const wanted = filter.value.trim().toLowerCase();
  const { objects } = scene.value;
  return wanted ? objects.filter(({ name }) => name.toLowerCase().includes(wanted)) : objects;
});
const selectedIds = computed(() => new Set(selection.value.objects));

/** Where a range chosen with Shift starts. */
let anchor: string | undefined;

function choose(index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
  const ids = listed.value.map(({ id }) => id);
  const from = shiftKey && anchor !== undefined && selectedIds.value.has(anchor) ? ids.indexOf(anchor) : -1;
  if (from >= 0) return select(from <= index ? ids.slice(from, index + 1) : ids.slice(index, from + 1).reverse());
  anchor = ids[index];
  if (ctrlKey || metaKey) toggleObject(anchor);
  else select([anchor]);
}

interface Props {
  readonly contextMenu: () => CommandMenu;
}

/** Only the rows in sight are in the page, so a scene may have any number of objects. */
function List({ contextMenu }: Props): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const scrolled = useSignal(0);
  const objects = listed.value;
  const activeId = selection.value.objects.at(-1);
  const active = objects.findIndex(({ id }) => id === activeId);
  const first = Math.floor(scrolled.value / ROW_HEIGHT);
  const inSight = objects.slice(first, first + Math.ceil(screen.height / ROW_HEIGHT) + 1);

  useLayoutEffect(() => {
    const box = list.current!;
    if (active >= 0 && selectedIds.value.size < objects.length)
      box.scrollTop = clamp(box.scrollTop, (active + 1) * ROW_HEIGHT - box.clientHeight, active * ROW_HEIGHT);
  }, [activeId, renamingId.value]);

  function onKeyDown(event: KeyboardEvent): void {
    const page = Math.floor(list.current!.clientHeight / ROW_HEIGHT);
    const by = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[event.key];
    if (!by || event.target !== list.current) return;
    event.preventDefault();
    choose(clamp(active + by, 0, objects.length - 1), event);
  }

  function onContextMenu(event: MouseEvent): void {
    event.preventDefault();
    openMenu(contextMenu(), [event.clientX, event.clientY]);
  }

  return (
    <div
      ref={list}
      class="object-list"
      role="grid"
      tabIndex={0}
      aria-label="Objects"
      aria-multiselectable
      aria-rowcount={objects.length}
      aria-activedescendant={active >= first && active < first + inSight.length ? rowId(active) : undefined}
      onScroll={({ currentTarget }) => (scrolled.value = currentTarget.scrollTop)}
      onClick={({ target }) => target === list.current && select([])}
      {...{ onKeyDown, onContextMenu }}
    >
      <div
        role="rowgroup"
        style={{ height: `${objects.length * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}
      >
        {inSight.map((object, i) => (
          <ObjectRow
            key={object.id}
            object={object}
            index={first + i}
            selected={selectedIds.value.has(object.id)}
            onChoose={choose}
          />
        ))}
      </div>
    </div>
  );
}

const anyListed = computed(() => listed.value.length > 0);

export function Outliner({ contextMenu }: Props): JSX.Element {
  return (
    <>
      <div class="panel-head">
        <label class="search">
          <Search size={14} aria-hidden />
          <input
            type="search"
            aria-label="Filter objects"
            placeholder="Filter objects"
            value={filter.value}
            onInput={({ currentTarget }) => (filter.value = currentTarget.value)}
          />
        </label>
      </div>
      {anyListed.value ? (
        <List contextMenu={contextMenu} />
      ) : (
        <p class="empty">
          {filter.value ? 'No object has such a name.' : 'Nothing here yet. Draw a curve, or add a shape.'}
        </p>
      )}
    </>
  );
}
