// The rules for imports. dependency-cruiser reads them, types included, with TypeScript 6's parser: 7 has no such API.
import { cruise, type ICruiseResult, type IForbiddenRuleType, type IModule } from 'dependency-cruiser';

/** From the bottom up. Nothing imports from a later row. */
const CORE_LAYERS = [
  ['geometry'],
  ['scene'],
  ['mesh'],
  ['batch'],
  ['analysis', 'gl'],
  ['glu'],
  ['glut-shapes'],
  ['context'],
  ['formats', 'glut'],
  ['legacy', 'trace'],
];

/** The editor's, from the bottom up. Features may import one another, but not in a circle. */
const EDITOR_LAYERS = ['document', 'widgets', 'viewport', 'features', 'shell'];

const forbid = (name: string, from: string, to: string): IForbiddenRuleType => ({
  name,
  severity: 'error',
  from: { path: from },
  to: { path: to },
});
const inCore = (folders: string[]): string => `^core/(${folders.join('|')})/`;
const inEditor = (folders: string[]): string => `^renderer/ui/(${folders.join('|')})/`;

const RULES: IForbiddenRuleType[] = [
  ...CORE_LAYERS.slice(0, -1).map((layer, index) =>
    forbid('a higher layer of the core', inCore(layer), inCore(CORE_LAYERS.slice(index + 1).flat())),
  ),
  ...EDITOR_LAYERS.slice(0, -1).map((layer, index) =>
    forbid('a higher layer of the editor', inEditor([layer]), inEditor(EDITOR_LAYERS.slice(index + 1))),
  ),
  forbid('the core stands alone', '^core/', '^(renderer|platform|electron|cli)/'),
  forbid('the renderer reaches the outside only through its Host', '^renderer/', '^(platform|electron|cli)/'),
  forbid('drawing knows nothing of the editor', '^renderer/draw/', '^renderer/ui/|node_modules/@?preact/'),
  forbid('shared code belongs in platform/', '^(platform|electron)/', '^cli/'),
  forbid('shared code belongs in platform/', '^(platform|cli)/', '^electron/'),
  forbid('only the main process has Electron', '^(core|renderer|platform|cli)/', 'node_modules/electron/'),
  {
    name: 'a browser has no Node',
    severity: 'error',
    from: { path: '^(core|renderer)/' },
    to: { dependencyTypes: ['core'] },
  },
];

/** The two entries of their common folder through which one file imports another. A folder's name ends in a slash. */
function siblingsOf(from: string, to: string): [string, string] {
  const [fromParts, toParts] = [from.split(/(?<=\/)/), to.split(/(?<=\/)/)];
  const length = fromParts.findIndex((part, index) => part !== toParts[index]) + 1;
  return [fromParts.slice(0, length).join(''), toParts.slice(0, length).join('')];
}

/**
 * The files and subfolders of each folder must have an order. dependency-cruiser's own check of folders takes a
 * folder's loose files as one, and so finds a circle wherever `index.ts` stands above a subfolder and `types.ts` below.
 */
function circularImports(modules: readonly IModule[]): string[] {
  // For each entry, the siblings that it imports, each with one import that shows it.
  const graph = new Map<string, Map<string, string>>();
  for (const { source, dependencies } of modules) {
    for (const { resolved } of dependencies) {
      const [from, to] = siblingsOf(source, resolved);
      graph.set(from, (graph.get(from) ?? new Map()).set(to, `${source} → ${resolved}`));
    }
  }
  function reachableFrom(start: string): Set<string> {
    const reached = new Set([start]);
    for (const entry of reached) for (const next of graph.get(entry)?.keys() ?? []) reached.add(next);
    return reached;
  }
  return [...graph].flatMap(([from, imports]) =>
    [...imports]
      .filter(([to]) => reachableFrom(to).has(from))
      .map(([to, example]) => `${from} → ${to}: in a circle${example === `${from} → ${to}` ? '' : ` (${example})`}`),
  );
}

/** One line for each import, among `folders` of `root`, that breaks a rule. */
export async function layoutViolations(root: string, folders: string[]): Promise<string[]> {
  const { output } = await cruise(
    folders,
    {
      baseDir: root,
      validate: true,
      ruleSet: { forbidden: RULES },
      parser: 'tsc',
      tsPreCompilationDeps: true,
      doNotFollow: { path: 'node_modules' },
      exclude: { path: '\\.generated\\.ts$' },
    },
    { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  );
  const { modules, summary } = output as ICruiseResult;
  const broken = summary.violations.map(({ from, to, rule }) => `${from} → ${to}: ${rule.name}`);
  return [...broken, ...circularImports(modules)].sort();
}
