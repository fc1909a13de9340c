// Reads a Makefile's rules, as they would stand on Linux.
import { isProgramSource } from '../program.ts';
import type { FileTree } from './file-tree.ts';
import { MakeVariables, splitOutside, wordsOf } from './make-variables.ts';
import { folderOf, nearestFirst, stemOf, withoutExtension } from './paths.ts';
import { ESCAPED_SPACE, flagsIn, resolvePath, type Target } from './target.ts';
import { splitWords } from './words.ts';

interface Rule {
  readonly prerequisites: string[];
  /** Its recipe, and the values of its own variables. Not yet expanded. */
  readonly lines: string[];
}

const ASSIGNMENT = /^(?:(?:export|override)\s+)?((?:[\w.-]|\$[({]\w+[)}])+)\s*([:?+!]*=)\s*(.*)/;
const CONDITIONAL = /^(else\b\s*)?(?:if(n?)(eq|def)\b\s*(.*))?$/;
const OBJECT = /\.(o|obj|lo)$/;
/** What Make's own rules and Automake's pass to the compiler. */
const IMPLICIT_FLAGS = '$(CPPFLAGS) $(CFLAGS) $(CXXFLAGS) $(AM_CPPFLAGS) $(AM_CFLAGS) $(AM_CXXFLAGS)';

class Makefile {
  private readonly folder: string;
  private readonly variables: MakeVariables;
  private readonly rules = new Map<string, Rule>();
  private readonly filesRead = new Set<string>();

  constructor(
    private readonly tree: FileTree,
    private readonly file: string,
  ) {
    this.folder = folderOf(file);
    this.variables = new MakeVariables(tree, this.folder);
    this.read(file);
  }

  /** One for each rule that reaches a source, and a last one with only the flags that hold for any source. */
  targets(): Target[] {
    const patternRules = [...this.rules].filter(([name]) => /%|^\.\w+\.o$/.test(name));
    const common = this.words([IMPLICIT_FLAGS, ...patternRules.flatMap(([, { lines }]) => lines)]);
    const target = (sources: string[], words: string[]): Target => ({
      buildFile: this.file,
      sources,
      librarySources: [],
      ...flagsIn([...words, ...common], this.folder),
    });
    const goals = [...this.rules.keys()].filter(
      (name) => !/%|^\.[A-Z]|clean|dist|depend/.test(name) && !OBJECT.test(name),
    );
    const targets = goals.map((goal) => {
      const reached = new Set([goal]);
      const words: string[] = [];
      for (const name of reached) {
        const { prerequisites = [], lines = [] } = this.rules.get(name) ?? {};
        const recipe = this.words(lines);
        words.push(...recipe);
        for (const next of [...prerequisites, ...recipe.filter((word) => isProgramSource(word) || OBJECT.test(word))])
          reached.add(next);
      }
      return target([...new Set([...reached].flatMap((name) => this.sourcesOf(name)))], words);
    });
    return [...targets.filter(({ sources }) => sources.length > 0), target([], [])];
  }

  private words(lines: readonly string[]): string[] {
    return lines.flatMap((line) => splitWords(this.variables.expand(line)));
  }

  /** Objects often go to a folder of their own, and VPATH may find sources anywhere. */
  private sourcesOf(name: string): string[] {
    const [path] = resolvePath(this.folder, name);
    if (path === undefined || name.startsWith('-')) return [];
    if (isProgramSource(name)) {
      return this.tree.glob(path).map((each) => this.tree.find(each) ?? this.namesake(each) ?? each);
    }
    if (!OBJECT.test(name) || this.rules.get(name)?.prerequisites.some(isProgramSource)) return [];
    return [this.namesake(path.replace(/\.c(pp|c|xx)?\.o$/, '.o')) ?? `${withoutExtension(path)}.c`];
  }

  private namesake(path: string): string | undefined {
    if (path.startsWith('..')) return undefined;
    const namesakes = nearestFirst(this.folder, this.tree.sourcesNamed(stemOf(path)));
    return namesakes.find((name) => withoutExtension(name) === withoutExtension(path)) ?? namesakes[0];
  }

  private holds(test: string, operands: string): boolean {
    const expand = (text = ''): string => this.variables.expand(text).trim();
    if (test === 'def') return Boolean(this.variables.values.get(expand(operands)));
    const [left, right] = operands.startsWith('(') ? splitOutside(operands.slice(1, -1), ',') : splitWords(operands);
    return expand(left) === expand(right);
  }

  private read(file: string): void {
    if (this.filesRead.has(file)) return;
    this.filesRead.add(file);
    const text = this.tree
      .textOf(file)
      .replace(/\\[ \t]*\n[ \t]*/g, ' ')
      .replace(/(?<=\w)\\ (?=\w)/g, ESCAPED_SPACE);
    const branches: { isOn: boolean; wasTaken: boolean }[] = [];
    let current: Rule[] = [];
    for (const whole of text.replace(/^define\b[^]*?^endef\b/gm, '').split('\n')) {
      const line = whole.replace(/#.*/, '').trim();
      const [, otherwise, negation, test, operands] = CONDITIONAL.exec(line) ?? [];
      if (otherwise || test) {
        const wasTaken = otherwise ? (branches.pop()?.wasTaken ?? false) : false;
        const isOn = !wasTaken && (!test || this.holds(test, operands) !== Boolean(negation));
        branches.push({ isOn, wasTaken: wasTaken || isOn });
      } else if (line === 'endif') branches.pop();
      else if (!line || !branches.every(({ isOn }) => isOn)) continue;
      else if (whole.startsWith('\t') && current.length > 0) for (const rule of current) rule.lines.push(line);
      else current = this.readStatement(line);
    }
  }

  /** Gives the rules that a following recipe belongs to. */
  private readStatement(line: string): Rule[] {
    const expanded = (text: string): string[] => wordsOf(this.variables.expand(text));
    const [, name, operator, value] = ASSIGNMENT.exec(line) ?? [];
    const included = /^[-s]?include\s+(.*)/.exec(line)?.[1];
    if (name) {
      this.variables.assign(this.variables.expand(name), operator, value);
      if (name.endsWith('_SOURCES')) this.rule(name).prerequisites.push(...expanded(value));
    } else if (included) {
      const paths = expanded(included).flatMap((path) => resolvePath(this.folder, path));
      for (const file of paths.flatMap((path) => this.tree.find(path) ?? [])) this.read(file);
    }
    const [goals, ...rest] = splitOutside(line, ':');
    if (name || included || rest.length === 0) return [];
    const ownVariable = ASSIGNMENT.exec(rest.join(':').trim())?.[3];
    const [prerequisites, ...recipe] = ownVariable === undefined ? rest.at(-1)!.split(';') : ['', ownVariable];
    return expanded(goals).map((goal) => {
      const rule = this.rule(goal);
      // In a static pattern rule, % is the goal's stem.
      const stem = rest.length > 1 ? withoutExtension(goal) : '%';
      rule.prerequisites.push(...expanded(prerequisites).map((word) => word.replace('%', () => stem)));
      rule.lines.push(...recipe);
      return rule;
    });
  }

  private rule(goal: string): Rule {
    if (!this.rules.has(goal)) this.rules.set(goal, { prerequisites: [], lines: [] });
    return this.rules.get(goal)!;
  }
}

export const readMakefile = (tree: FileTree, file: string): Target[] => new Makefile(tree, file).targets();
