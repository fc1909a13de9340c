// From what a program drew to its source. Names lead to the likely arrays, and the numbers in them decide.
import type { NetCall } from '../../batch/types.ts';
import type { Place } from '../../errors.ts';
import { decodeText } from '../../formats/encoding.ts';
import type { Executable } from '../program.ts';
import { type GlNet, isClose, offsetOf } from './nets.ts';
import { type Element, type Initializer, type SourceCall, SourceFile, type Span, type Write } from './syntax.ts';

/** An initialiser that may have given a net its points, or a direction its knots. */
export interface Placement {
  readonly initializer: Initializer;
  /** For each point or knot, its elements. Undefined where the initialiser has other numbers. */
  readonly elements: readonly (readonly Element[] | undefined)[];
}

interface Position {
  readonly initializer: Initializer;
  readonly offset: number;
}

/** How many pointers, parameters and copies are followed back from a call's argument. */
const MAX_HOPS = 4;
/** The rarest numbers of a net, which say where to try it. More than one, since any may have been changed. */
const ANCHORS = 3;

const keyOf = (value: number): number => Number(Math.fround(value).toPrecision(5));
const fits = (element: Element | undefined, value: number): boolean =>
  element !== undefined && (element.value === undefined || isClose(element.value, value));

function elementsAt({ elements }: Initializer, offset: number, point: readonly number[]): Element[] | undefined {
  return point.every((value, at) => fits(elements[offset + at], value))
    ? elements.slice(offset, offset + point.length)
    : undefined;
}

/** The share of the points that it has. Expressions fit anything, so it must also have some plain numbers. */
function shareOf({ elements }: Placement): number {
  const found = elements.filter((each) => each !== undefined);
  const plain = found.flat().filter(({ value }) => value !== undefined);
  return 4 * plain.length >= found.flat().length ? found.length / elements.length : 0;
}

export class SourceMap {
  private readonly parsed = new Map<string, SourceFile>();
  private positions?: Map<number, Position[]>;
  private readonly names = new Map<string, string[]>();

  /** By file name. They are parsed when they are first needed. */
  constructor(readonly texts: ReadonlyMap<string, string>) {}

  static of({ files, sources = [] }: Pick<Executable, 'files' | 'sources'>): SourceMap {
    const own = files.filter(({ name }) => sources.includes(name));
    return new SourceMap(new Map(own.map(({ name, bytes }) => [name, decodeText(bytes)])));
  }

  file(name = ''): SourceFile | undefined {
    if (!this.parsed.has(name) && this.texts.has(name))
      this.parsed.set(name, new SourceFile(name, this.texts.get(name)!));
    return this.parsed.get(name);
  }

  get files(): SourceFile[] {
    return [...this.texts.keys()].map((name) => this.file(name)!);
  }

  /** The first call on a line whose name fits. */
  callAt({ file, line }: Place, name: RegExp): SourceCall | undefined {
    return line
      ? this.file(file)
          ?.callsOn(line)
          .find((call) => name.test(call.name))
      : undefined;
  }

  callOf({ location, name }: NetCall): SourceCall | undefined {
    return this.callAt(location, new RegExp(`^${name}$`));
  }

  /** The variables that the points, or a direction's knots, are passed in: the argument's own, then those behind it. */
  variablesOf(call: NetCall, knots?: number): string[] {
    const points = { gluNurbsCurve: 4, gluNurbsSurface: 7 }[call.name] ?? -1;
    const index = knots === undefined ? points : 2 + 2 * knots;
    const key = [call.location.file, call.location.line, call.name, index].join();
    if (!this.names.has(key)) {
      const written = this.callOf(call);
      this.names.set(key, this.trace(written?.arguments.at(index)?.variable, written?.caller));
    }
    return this.names.get(key)!;
  }

  /** Where the program sets them as it runs. Input comes first. */
  writesTo(variables: readonly string[]): Write[] {
    const writes = this.files.flatMap((file) => file.writes.filter(({ variable }) => variables.includes(variable)));
    if (writes.length === 0) return this.handingsOn(variables);
    const rank = ({ isInput, source }: Write): number => (isInput ? 0 : source && variables.includes(source) ? 2 : 1);
    return writes.sort((a, b) => rank(a) - rank(b) || variables.indexOf(a.variable) - variables.indexOf(b.variable));
  }

  /** The likeliest first. */
  placementsOf(call: NetCall, net: GlNet): Placement[] {
    const offsets = net.points.map((_, point) => offsetOf(call, net, point));
    const variables = this.variablesOf(call);
    const strided = this.place(net.points, offsets, variables);
    return this.ranked(strided.length > 0 ? strided : this.gather(net.points, variables), call, variables);
  }

  knotPlacementsOf(call: NetCall, net: GlNet, direction: number): Placement[] {
    const knots = net.knots[direction];
    const variables = this.variablesOf(call, direction);
    return this.ranked(
      this.place(
        knots.map((knot) => [knot]),
        [...knots.keys()],
        variables,
      ),
      call,
      variables,
    );
  }

  /** Where they are given to a pointer or to one of the program's functions, which may then set them. */
  private handingsOn(variables: readonly string[]): Write[] {
    const handing = (span: Span, variable = ''): Write[] =>
      variables.includes(variable) ? [{ ...span, variable, isInput: false }] : [];
    return this.files.flatMap(({ writes, calls }) => [
      ...writes.flatMap((write) => handing(write, write.source)),
      ...calls.flatMap((call) =>
        call.name.startsWith('gl') ? [] : call.arguments.flatMap(({ variable }) => handing(call, variable)),
      ),
    ]);
  }

  private trace(variable: string | undefined, caller: string | undefined): string[] {
    const found = new Set<string>();
    const follow = (name: string | undefined, owner: string | undefined, hops: number): void => {
      if (!name || hops > MAX_HOPS) return;
      const isNew = !found.has(name);
      found.add(name);
      const position = owner
        ? this.files.map(({ parameters }) => parameters.get(owner)?.indexOf(name) ?? -1).find((at) => at >= 0)
        : undefined;
      for (const { calls, writes } of this.files) {
        for (const call of calls)
          if (position !== undefined && call.name === owner)
            follow(call.arguments[position]?.variable, call.caller, hops + 1);
        for (const write of writes) if (isNew && write.variable === name) follow(write.source, owner, hops + 1);
      }
    };
    follow(variable, caller, 0);
    return [...found];
  }

  private positionsOf(value: number): readonly Position[] {
    if (!this.positions) {
      this.positions = new Map();
      for (const initializer of this.files.flatMap(({ initializers }) => initializers)) {
        for (const [offset, element] of initializer.elements.entries()) {
          if (element.value === undefined) continue;
          const key = keyOf(element.value);
          if (!this.positions.has(key)) this.positions.set(key, []);
          this.positions.get(key)!.push({ initializer, offset });
        }
      }
    }
    return this.positions.get(keyOf(value)) ?? [];
  }

  /** Where the points lie at the call's own strides. An array that the call names may have had half of them changed. */
  private place(points: GlNet['points'], offsets: readonly number[], variables: readonly string[]): Placement[] {
    const anchors = points
      .flatMap((point, at) =>
        point.map((value, axis) => ({ hits: this.positionsOf(value), offset: offsets[at] + axis })),
      )
      .filter(({ hits }) => hits.length > 0)
      .sort((a, b) => a.hits.length - b.hits.length)
      .slice(0, ANCHORS);
    const tried = new Set<Element>();
    const placements: Placement[] = [];
    for (const anchor of anchors) {
      for (const { initializer, offset } of anchor.hits) {
        const start = offset - anchor.offset;
        const first = initializer.elements[start];
        if (!first || tried.has(first)) continue;
        tried.add(first);
        const isNamed = variables.includes(initializer.name);
        if (!isNamed && !elementsAt(initializer, start, points[0])) continue;
        const placement = {
          initializer,
          elements: points.map((point, at) => elementsAt(initializer, start + offsets[at], point)),
        };
        if (shareOf(placement) >= (isNamed ? 0.5 : 1)) placements.push(placement);
      }
    }
    const isWhole = placements.some((placement) => shareOf(placement) === 1);
    const gathered =
      isWhole || points[0].length === 1 ? [] : this.gather(points, variables).filter((each) => shareOf(each) === 1);
    return [...placements, ...gathered];
  }

  /** Where the program has copied them one by one, as from a table of points through a table of indices. */
  private gather(points: GlNet['points'], variables: readonly string[]): Placement[] {
    const found = new Map<Initializer, (Element[] | undefined)[]>();
    points.forEach((point, at) => {
      for (const { initializer, offset } of this.positionsOf(point[0])) {
        const { path } = initializer.elements[offset];
        if (path.length > 1 ? path.at(-1) !== 0 : offset % point.length !== 0) continue;
        // A table may lack the z or the weight, which the program adds.
        const row = initializer.elements
          .slice(offset, offset + point.length)
          .filter((each) => each.path.at(-2) === path.at(-2));
        const elements = row.length > 1 ? elementsAt(initializer, offset, point.slice(0, row.length)) : undefined;
        if (!elements) continue;
        if (!found.has(initializer))
          found.set(
            initializer,
            points.map(() => undefined),
          );
        found.get(initializer)![at] ??= elements;
      }
    });
    const placements = [...found].map(([initializer, elements]) => ({ initializer, elements }));
    return placements.filter((each) => shareOf(each) >= (variables.includes(each.initializer.name) ? 0.5 : 1));
  }

  private ranked(placements: Placement[], call: NetCall, variables: readonly string[]): Placement[] {
    const caller = this.callOf(call)?.caller;
    function scoreOf(placement: Placement): number {
      const { name, owner, file } = placement.initializer;
      const isNamed = variables.includes(name);
      const isNear = Number(owner === caller) + Number(file === call.location.file);
      return 100 * Number(isNamed) + 50 * shareOf(placement) + 3 * Number(name === variables[0]) + isNear;
    }
    return placements.sort((a, b) => scoreOf(b) - scoreOf(a));
  }
}
