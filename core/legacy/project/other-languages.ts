// What cannot be compiled, and what to do in its place.

const LANGUAGES: Readonly<Record<string, string>> = {
  py: 'Python',
  pyw: 'Python',
  java: 'Java',
  cs: 'C#',
  pas: 'Delphi',
  dpr: 'Delphi',
  vb: 'Visual Basic',
  mm: 'Objective-C',
};

export const RECORD_IT = 'Record the running program with apitrace, and open the .trace file.';

/** Undefined unless the file is a source in another language. */
export function otherLanguageMessage(name: string): string | undefined {
  const [, language] =
    Object.entries(LANGUAGES).find(([extension]) => name.toLowerCase().endsWith(`.${extension}`)) ?? [];
  return language && `${language} programs cannot run here, only C and C++. ${RECORD_IT}`;
}
