// The source editor itself. It is loaded with the first program.
import { indentWithTab } from '@codemirror/commands';
import { cpp } from '@codemirror/lang-cpp';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic as Mark, lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState, Prec, type Text } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import type { Place } from '../../../../core/errors.ts';
import type { Diagnostic } from '../../../../core/gl/state.ts';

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
  '.cm-tooltip': { maxWidth: '70ch' },
});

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
    private readonly onEdit: (name: string, text: string) => void,
    private readonly onRun: () => void,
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
    const { doc, selection } = view.state;
    if (doc.toString() === text) return;
    const anchor = Math.min(selection.main.head, text.length);
    view.dispatch({ changes: { from: 0, to: doc.length, insert: text }, selection: { anchor } });
  }

  mark(findings: readonly Diagnostic[], severity: Mark['severity']): void {
    const { state } = this.view;
    const own = findings.filter(({ file, line }) => file === this.name && line);
    const marks = own.map((finding) => ({ ...spanOf(state.doc, finding), severity, message: finding.message }));
    this.view.dispatch(setDiagnostics(state, marks));
  }

  goTo(location: Place): void {
    const anchor = spanOf(this.view.state.doc, location).from;
    this.view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    this.view.focus();
  }

  dispose(): void {
    this.view.destroy();
  }

  private stateOf(name: string, doc: string): EditorState {
    const run = (): boolean => {
      this.onRun();
      return true;
    };
    const extensions = [
      basicSetup,
      cpp(),
      THEME,
      lintGutter(),
      syntaxHighlighting(HIGHLIGHTS),
      keymap.of([indentWithTab]),
      Prec.high(keymap.of([{ key: 'Mod-Enter', run }])),
      EditorView.contentAttributes.of({ 'aria-label': `Source of ${name}`, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && this.onEdit(name, state.doc.toString())),
    ];
    return EditorState.create({ doc, extensions });
  }
}
