// A project's sources and headers, each read once and only when asked for.
import { InputError } from '../../errors.ts';
import { decodeText } from '../../formats/encoding.ts';
import { isProgramSource, type ProgramFile } from '../program.ts';
import { FileTree } from '../project/file-tree.ts';
import { findInclude, INCLUDE } from '../project/includes.ts';
import { codeOf, hasMain } from './c-text.ts';
import { standInFor } from './headers.ts';
import { outlineOf, type Outline } from './outline.ts';

/** Libraries that EvalMesh stands in for, and glm's source, which takes long to compile and adds nothing to its headers. */
const REPLACED =
  /(^|\/)((glad|glew|gl3w|glee|soil2?|detail\/glm)\.c(pp)?$|(glut|freeglut|fg)_\w+\.c$|(glfw|sdl2?)[-\d.]*\/src\/)/i;

const IMPLEMENTATION = /^[ \t]*#[ \t]*define[ \t]+(\w+_IMPLEMENTATION)\b/m;

function memoize<Value>(compute: (name: string) => Value): (name: string) => Value {
  const values = new Map<string, Value>();
  return (name) => {
    if (!values.has(name)) values.set(name, compute(name));
    return values.get(name)!;
  };
}

export class CodeBase {
  readonly tree: FileTree;
  readonly sources: readonly string[];
  readonly outline = memoize<Outline>((name) => outlineOf(this.tree.textOf(name)));
  /** A header such as stb_image.h holds its own definitions. This is the macro with which a file turns them on. */
  readonly implementation = memoize((name) => {
    const text = this.tree.textOf(name);
    return IMPLEMENTATION.test(text) ? IMPLEMENTATION.exec(codeOf(text))?.[1] : undefined;
  });
  readonly hasMain = memoize((name) => hasMain(this.tree.textOf(name)));
  private readonly includePaths = memoize((name) => [...this.tree.textOf(name).matchAll(INCLUDE)]);

  constructor(files: readonly ProgramFile[]) {
    const bytes = new Map(files.map((file) => [file.name, file.bytes]));
    const textOf = memoize((name) => {
      if (!bytes.has(name)) throw new InputError('There is no such file in the program.', { file: name });
      return decodeText(bytes.get(name)!).replace(/\r\n?/g, '\n').replaceAll('\x1a', '');
    });
    this.tree = new FileTree([...bytes.keys()], textOf);
    this.sources = this.tree.names.filter((name) => isProgramSource(name) && !REPLACED.test(name));
  }

  /** The project's file that an #include names, or else the header of ours that stands in for it, or neither. */
  resolve(from: string, quote: string, path: string, folders: readonly string[]): { local?: string; standIn?: string } {
    const local = findInclude(this.tree, from, quote, path, folders);
    const standIn = standInFor(path, local !== undefined);
    return standIn ? { standIn } : { local };
  }

  /** Adds a file to `reached`, with all that it includes. */
  addWithIncludes(reached: Set<string>, name: string, folders: readonly string[]): Set<string> {
    if (reached.has(name)) return reached;
    reached.add(name);
    for (const [, , quote, path] of this.includePaths(name)) {
      const { local } = this.resolve(name, quote, path, folders);
      if (local) this.addWithIncludes(reached, local, folders);
    }
    return reached;
  }

  /** Whether other units can link to it there. */
  defines(source: string, name: string, scope?: string): boolean {
    const headers = this.implementation(source) ? [...this.addWithIncludes(new Set(), source, [])].slice(1) : [];
    if (headers.some((header) => this.outline(header).functions.some((each) => each.name === name))) return true;
    if (!this.tree.textOf(source).includes(/\w+/.exec(name.replace(/^operator\W.*/, 'operator'))![0])) return false;
    const { functions, variables } = this.outline(source);
    return (
      variables.some((variable) => variable.name === name) ||
      functions.some((each) => !each.isStatic && each.name === name && each.scopes.at(-1) === scope)
    );
  }
}
