// A file to read. It is loaded with the first port.
import { cpp } from '@codemirror/lang-cpp';
import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { EditorView, highlightActiveLine, lineNumbers } from '@codemirror/view';
import { HIGHLIGHTS, THEME } from '../program/code-mirror.ts';

/** Returns the function that removes it. */
export function showListing(parent: HTMLElement, name: string, doc: string, line?: number): () => void {
  const extensions = [
    lineNumbers(),
    line ? highlightActiveLine() : [],
    name.endsWith('.ts') ? javascript({ typescript: true }) : cpp(),
    THEME,
    syntaxHighlighting(HIGHLIGHTS),
    EditorState.readOnly.of(true),
    EditorView.contentAttributes.of({ 'aria-label': `Source of ${name}`, tabindex: '0' }),
  ];
  const view = new EditorView({ parent, doc, extensions });
  if (line) {
    const anchor = view.state.doc.line(Math.min(line, view.state.doc.lines)).from;
    view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
  }
  return () => view.destroy();
}
