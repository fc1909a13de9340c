// Turns what Visual C++ and old GCC accepted into what Clang accepts.

const REWRITES: readonly (readonly [RegExp, string])[] = [
  [/\bvoid(\s+(?:__cdecl\s+)?(?:main|_tmain|wmain)\s*\()/g, 'int $1'],
  [/((?:^|[;}]|\*\/|^[ \t]*(?:#|\/\/).*\n)\s*)(?<!\b(?:int|void)\s*)^(main\s*\()/gm, '$1int $2'],
  // Handles are void pointers here, to which C++ cannot add.
  [/\(HBRUSH\)\s*(COLOR_\w+\s*\+\s*1)/g, '(HBRUSH)($1)'],
  [/^import[ \t]*(<\w+>)[ \t]*;/gm, '#include $1'],
  [/\b(?:_tmain|wmain)(\s*\()/g, 'main$1'],
  [/\b(?:_t|w)WinMain(\s*\()/g, 'WinMain$1'],
  [/\bmain\s*\(\s*int\s+(\w+)\s*,\s*(?:char|wchar_t)\s*\*?\s*(\w+)\s*\)/g, 'main(int $1, char **$2)'],
  [/\bmain(\s*\(\s*int\b[^,()]*,[^,()]*),([^,()]*)\)(\s*\{)/g, 'main$1)$3$2 = {0};'],
  [/\bmain\s*\(\s*int\s+(\w+)\s*\)/g, 'main(int $1, char **evalmesh_arguments)'],
];

/** The empty command line is both narrow and wide. */
const WIN_MAIN = `
int main(int count, char **arguments) { static int line; return ((int (*)(void *, void *, void *, int))WinMain)((void *)1, 0, &line, 1); }
`;

export function modernise(text: string): string {
  const rewritten = REWRITES.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text)
    // Sources arrive as UTF-8, where a letter of a legacy code page no longer fits a char.
    .replace(
      /(?<!L)'([\u0080-\uffff])'/g,
      (_, letter: string) => `'\\x${(letter.charCodeAt(0) | 0x80).toString(16).slice(-2)}'`,
    );
  return /\bWinMain\s*\(/.test(rewritten) && !/\bmain\s*\(/.test(rewritten) ? rewritten + WIN_MAIN : rewritten;
}
