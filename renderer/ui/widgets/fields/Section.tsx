import { useSignal } from '@preact/signals';
import { ChevronRight } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';

interface Props {
  readonly title: string;
  readonly startsClosed?: boolean;
  readonly children: ComponentChildren;
}

/** A group of fields that folds away. Its children are not rendered while it is closed. */
export function Section({ title, startsClosed, children }: Props): JSX.Element {
  const open = useSignal(!startsClosed);
  return (
    <section class="section">
      <h3>
        <button type="button" aria-expanded={open.value} onClick={() => (open.value = !open.value)}>
          <ChevronRight size={14} aria-hidden />
          {title}
        </button>
      </h3>
      {open.value && <div class="section-body">{children}</div>}
    </section>
  );
}

/** A value that can be read and copied but not changed. */
export function Readout({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <dl class="field readout">
      <dt>{label}</dt>
      <dd>{children}</dd>
    </dl>
  );
}
