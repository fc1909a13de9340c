import type { ComponentChildren, ComponentType, JSX } from 'preact';
import { useId } from 'preact/hooks';

export interface Tab {
  readonly title: string;
  /** Its position in the row, lowest first. */
  readonly order: number;
  readonly Content: ComponentType;
  /** Always, if absent. */
  readonly shown?: () => boolean;
  /** A number beside the title, unless it is 0. */
  readonly count?: () => number;
}

interface Props {
  readonly label: string;
  readonly tabs: readonly Tab[];
  /** The first tab stands in for one that is not shown. */
  readonly chosen: string | undefined;
  readonly onChoose: (title: string) => void;
  /** Only the row of titles shows. */
  readonly folded?: boolean;
  /** Placed at the end of the row. */
  readonly children?: ComponentChildren;
}

export function Tabs({ label, tabs, chosen, onChoose, folded, children }: Props): JSX.Element | null {
  const id = useId();
  const shown = tabs.filter((tab) => tab.shown?.() ?? true).sort((a, b) => a.order - b.order);
  const current = shown.find(({ title }) => title === chosen) ?? shown.at(0);
  if (!current) return null;

  function onKeyDown(event: KeyboardEvent, index: number): void {
    if (!/^Arrow(Left|Right)/.test(event.key)) return;
    event.preventDefault();
    const next = (index + (event.key === 'ArrowLeft' ? shown.length - 1 : 1)) % shown.length;
    onChoose(shown[next].title);
    document.getElementById(`${id}-${next}`)?.focus();
  }

  return (
    <>
      <div class="panel-head">
        <div role="tablist" aria-label={label}>
          {shown.map((tab, index) => (
            <button
              key={tab.title}
              id={`${id}-${index}`}
              role="tab"
              tabIndex={tab === current ? 0 : -1}
              aria-selected={tab === current && !folded}
              onClick={() => onChoose(tab.title)}
              onKeyDown={(event) => onKeyDown(event, index)}
            >
              {tab.title}
              {!!tab.count?.() && <span class="count">{tab.count()}</span>}
            </button>
          ))}
        </div>
        {children}
      </div>
      {!folded && (
        <div key={current.title} role="tabpanel" tabIndex={0} aria-labelledby={`${id}-${shown.indexOf(current)}`}>
          <current.Content />
        </div>
      )}
    </>
  );
}
