/** Numbers each distinct value in order of first use, after those that it starts with. */
export class Numbering<Value> {
  private readonly numbers = new Map<Value, number>();
  private readonly list: Value[];

  constructor(first: readonly Value[] = []) {
    this.list = [...first];
  }

  readonly numberOf = (value: Value): number => {
    if (!this.numbers.has(value)) this.numbers.set(value, this.list.push(value) - 1);
    return this.numbers.get(value)!;
  };

  get values(): Value[] {
    return [...this.list];
  }
}
