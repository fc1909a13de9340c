/** The module and all that it imports, as the text of one classic script. See scripts/script-imports.ts. */
declare module 'script:*' {
  export const text: string;
}
