// Numbers and names, as text formats take them.

/** The shortest decimal that reads back as the same float32. */
export function float32Text(value: number): string {
  const single = Math.fround(value);
  for (let digits = 6; digits < 9; digits++) {
    const short = Number(single.toPrecision(digits));
    if (Math.fround(short) === single) return String(short);
  }
  return String(Number(single.toPrecision(9)));
}

/** For normals and colours, where what lies past the sixth decimal is noise. */
export const unitText = (value: number): string => String(Math.round(value * 1e6) / 1e6);

/** With no line break or control character, which would end a comment or a name. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Cs}\s]+/gu, ' ').trim();

/** The file's name, with neither its folders nor its extension. */
export const stemOf = (file: string): string => file.replace(/^.*[/\\]/, '').replace(/\.[^.]*$/, '');

/** Gives each name as it is the first time, and numbered after that. */
export function nameGiver(separator: string, taken: Iterable<string> = []): (name: string) => string {
  const used = new Set(taken);
  const counts = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    while (used.has(name)) {
      counts.set(wanted, (counts.get(wanted) ?? 1) + 1);
      name = `${wanted}${separator}${counts.get(wanted)}`;
    }
    used.add(name);
    return name;
  };
}
