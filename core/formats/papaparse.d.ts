// The published types would bring Node's into the library.
declare module 'papaparse' {
  interface Result {
    readonly data: string[][];
    readonly errors: readonly { readonly code: string }[];
  }
  const papaparse: { parse(text: string, options: { delimiter: string; newline: string }): Result };
  export default papaparse;
}
