// The source editor itself. It is loaded with the first program.
import { indentWithTab, isolateHistory } from '@codemirror/commands';
import { cpp } from '@codemirror/lang-cpp';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic as Mark, lintGutter, setDiagnostics } from '@codemirror/lint';
import { diff, unifiedMergeView } from '@codemirror/merge';
import { EditorState, Prec, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import type { Place } from '../../../../core/errors.ts';
import type { Diagnostic } from '../../../../core/gl/state.ts';
import type { SourceMark } from './source-state.ts';

export const HIGHLIGHTS = HighlightStyle.define([
  { tag: [tags.keyword, tags.typeName, tags.standard(tags.typeName)], color: 'var(--accent-text)' },
  { tag: tags.comment, color: 'var(--faint)', fontStyle: 'italic' },
  { tag: [tags.string, tags.character], color: 'var(--success)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--warning)' },
  { tag: [tags.processingInstruction, tags.meta], color: 'var(--axis-x)' },
  { tag: tags.function(tags.definition(tags.variableName)), fontWeight: 'bold' },
]);

export const THEME = EditorView.theme({
  '&': { height: '100%', background: 'var(--code)' },
  '&.cm-focused': { outline: 0 },
  '.cm-scroller': { font: '12.5px/1.55 var(--mono)' },
  '.cm-gutters': { border: 0, color: 'var(--faint)', background: 'var(--code)' },
  '.cm-cursor': { borderColor: 'var(--text)' },
  '.cm-activeLine, .cm-activeLineGutter': { background: '#8881' },
  '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground': {
    background: '#5b8eff44',
  },
  '.cm-selectionMatch': { background: 'var(--accent-wash)' },
  '.cm-panels, .cm-tooltip, .cm-button, .cm-textfield, .cm-foldPlaceholder': {
    borderColor: 'var(--line)',
    color: 'var(--text)',
    background: 'var(--raised)',
  },
  '&.cm-merge-b .cm-collapsedLines': { color: 'var(--faint)', background: 'var(--sunken)' },
  '&.cm-merge-b .cm-collapsedLines::before, &.cm-merge-b .cm-collapsedLines::after': { content: 'none' },
  '.cm-tooltip': { maxWidth: '70ch' },
});

const setHighlights = StateEffect.define<DecorationSet>();
const HIGHLIGHTED = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { changes, effects }) =>
    effects.find((effect) => effect.is(setHighlights))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** Shows what changes from one text to another, until the signal aborts. */
export function showDifference(parent: HTMLElement, original: string, doc: string, removed: AbortSignal): void {
  if (removed.aborted) return;
  const extensions = [
    cpp(),
    THEME,
    lineNumbers(),
    syntaxHighlighting(HIGHLIGHTS),
    EditorState.readOnly.of(true),
    EditorView.contentAttributes.of({ 'aria-label': 'Differences', tabindex: '0' }),
    unifiedMergeView({ original, mergeControls: false, collapseUnchanged: { margin: 1 } }),
  ];
  const view = new EditorView({ parent, doc, extensions });
  removed.addEventListener('abort', () => view.destroy());
}

interface SourceListener {
  onEdit(name: string, text: string): void;
  /** Only where the user has moved it. */
  onCaret(name: string, position: number): void;
  onRun(): void;
}

/** From the column, or from the line's first word, to the end of the line. */
function spanOf(text: Text, { line = 1, column }: Place): { from: number; to: number } {
  const { from, to, text: content } = text.line(Math.min(line, text.lines));
  return { from: Math.min(from + (column ? column - 1 : Math.max(content.search(/\S/), 0)), to), to };
}

export class SourceEditor {
  private readonly view: EditorView;
  /** Each file keeps its own history and cursor. */
  private readonly parked = new Map<string, EditorState>();
  private name = '';

  constructor(
    parent: HTMLElement,
    private readonly listener: SourceListener,
  ) {
    this.view = new EditorView({ parent });
  }

  show(name: string, text: string): void {
    const { view } = this;
    if (name !== this.name) {
      this.parked.set(this.name, view.state);
      this.name = name;
      view.setState(this.parked.get(name) ?? this.stateOf(name, text));
    }
    const shown = view.state.doc.toString();
    if (shown === text) return;
    // Only what differs is replaced, so that the caret and the view stay where they are.
    const changes = diff(shown, text, { scanLimit: 2000 }).map(({ fromA, toA, fromB, toB }) => ({
      from: fromA,
      to: toA,
      insert: text.slice(fromB, toB),
    }));
    view.dispatch({ changes, annotations: isolateHistory.of('full') });
  }

  highlight(marks: readonly SourceMark[]): void {
    const own = marks.filter(
      ({ file, from, to }) => file === this.name && from < to && to <= this.view.state.doc.length,
    );
    const ranges = own.map(({ kind, from, to }) =>
      Decoration.mark({ class: 'source-mark', attributes: { 'data-kind': kind } }).range(from, to),
    );
    this.view.dispatch({ effects: setHighlights.of(Decoration.set(ranges, true)) });
  }

  mark(findings: readonly Diagnostic[], severity: Mark['severity']): void {
    const { state } = this.view;
    const own = findings.filter(({ file, line }) => file === this.name && line);
    const marks = own.map((finding) => ({ ...spanOf(state.doc, finding), severity, message: finding.message }));
    this.view.dispatch(setDiagnostics(state, marks));
  }

  goTo(location: Place, takesFocus: boolean): void {
    const anchor = spanOf(this.view.state.doc, location).from;
    this.view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    if (takesFocus) this.view.focus();
  }

  dispose(): void {
    this.view.destroy();
  }

  private stateOf(name: string, doc: string): EditorState {
    const run = (): boolean => {
      this.listener.onRun();
      return true;
    };
    const extensions = [
      basicSetup,
      cpp(),
      THEME,
      HIGHLIGHTED,
      lintGutter(),
      syntaxHighlighting(HIGHLIGHTS),
      keymap.of([indentWithTab]),
      Prec.high(keymap.of([{ key: 'Mod-Enter', run }])),
      EditorView.contentAttributes.of({ 'aria-label': `Source of ${name}`, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state, transactions }) => {
        if (docChanged) this.listener.onEdit(name, state.doc.toString());
        // The listener may mark the source, which must wait for the end of this update.
        if (transactions.some((each) => each.isUserEvent('select')))
          queueMicrotask(() => this.listener.onCaret(name, state.selection.main.head));
      }),
    ];
    return EditorState.create({ doc, extensions });
  }
}
