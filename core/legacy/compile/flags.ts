// The commands that Clang's driver would run (`clang -###` prints them). Asking it would cost a fifth of a small build.
import { MAX_PROGRAM_MEMORY_BYTES, PROGRAM_STACK_BYTES } from '../limits.ts';

/** Where the sources lie in the compiler's own file system, which holds nothing of the machine's. */
export const PROGRAM_FOLDER = 'program';

export type Language = 'c' | 'c++14' | 'c++17' | 'c++20';

const words = (...lines: string[]): string[] => lines.join(' ').split(' ');
const systemIncludes = (...folders: string[]): string[] => folders.flatMap((folder) => ['-internal-isystem', folder]);

const FRONT_END = words(
  'clang -cc1 -triple wasm32-unknown-wasip1 -target-cpu generic -mrelocation-model static -mframe-pointer=none',
  '-mconstructor-aliases -fvisibility=hidden -ffp-contract=on -fgnuc-version=4.2.1 -disable-free',
  '-resource-dir /usr -isysroot /usr -ferror-limit 200 -fno-caret-diagnostics -w -fms-extensions -fno-strict-return',
  '-D_GNU_SOURCE -D_WASI_EMULATED_PROCESS_CLOCKS -D_WASI_EMULATED_SIGNAL -I/include',
  `-fmacro-prefix-map=/${PROGRAM_FOLDER}/= -o -`,
);

/** Errors in today's C and C++ that older compilers let pass. */
const TOLERATED = words(
  'implicit-int implicit-function-declaration int-conversion incompatible-pointer-types return-mismatch return-type',
  'incompatible-function-pointer-types c++11-narrowing register reserved-user-defined-literal non-pod-varargs',
  'address-of-temporary',
).map((warning) => `-Wno-${warning}`);

const C_INCLUDES = systemIncludes('/usr/include', '/usr/include/wasm32-wasip1');
const CPP = [
  ...words('-x c++ -fcxx-exceptions -fexceptions -fdeprecated-macro'),
  ...systemIncludes('/usr/include/wasm32-wasip1/c++/v1', '/usr/include/c++/v1'),
  ...C_INCLUDES,
];
const LANGUAGES: Readonly<Record<Language, string[]>> = {
  c: [...words('-x c -std=gnu17 -fgnu89-inline'), ...C_INCLUDES],
  'c++14': [...CPP, '-std=gnu++14'],
  'c++17': [...CPP, '-std=gnu++17'],
  'c++20': [...CPP, '-std=gnu++20'],
};

export const compileCommand = (language: Language): string[] => [...FRONT_END, ...TOLERATED, ...LANGUAGES[language]];

export const LINKED_FILE = 'program.wasm';

/** Links `objects` in this order: of two definitions, the first counts. Prints the linker's map. */
export const linkCommand = (objects: readonly string[]): string[] => [
  ...words('wasm-ld -m wasm32 -L/usr/lib/wasm32-wasip1 /usr/lib/wasm32-wasip1/crt1-command.o'),
  ...objects,
  ...words(
    '-lwasi-emulated-process-clocks -lwasi-emulated-signal -lwasi-emulated-getpid -lc-printscan-long-double',
    '-lc++ -lc++abi -lc /usr/lib/wasm32-unknown-wasip1/libclang_rt.builtins.a',
    `--error-limit=0 --export-table --export=malloc --allow-multiple-definition --strip-debug --print-map -o ${LINKED_FILE}`,
    `--stack-first -z stack-size=${PROGRAM_STACK_BYTES}`,
    // Memory that never grows keeps valid the views that GL holds on vertex arrays. Untouched pages cost nothing.
    `--initial-memory=${MAX_PROGRAM_MEMORY_BYTES} --no-growable-memory --wrap=sbrk`,
  ),
];
