/**
 * A build runs little of Clang's 70 MB, and most of that once. So V8 need not validate the rest, and should optimise only
 * what runs for long: by default it takes every core for seconds after a build. Later versions may lack these flags, and
 * would complain.
 */
export const COMPILER_V8_FLAGS =
  Number.parseInt(process.versions.v8) > 13 ? [] : ['--wasm-lazy-validation', '--wasm-tiering-budget=500000000'];
