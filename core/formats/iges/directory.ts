import { InputError } from '../../errors.ts';
import { IDENTITY, type Mat4, multiply } from '../../geometry/matrix.ts';
import { MAX_ENTITY_USES, MAX_NESTING } from '../limits.ts';
import { Budget } from '../nurbs.ts';
import { quoted } from '../text.ts';
import type { Job } from '../types.ts';
import { type Cards, type Delimiters, delimitersOf, type Fields, fieldsOf, Parameters } from './parameters.ts';
import { PARAMETER_WIDTH, type Section, sectionsOf, TEXT_WIDTH } from './sections.ts';

/** An entry of the directory section. */
export interface Entity {
  readonly type: number;
  readonly form: number;
  readonly matrix: number;
  /** One of eight colours, or the negative of a pointer to a colour definition. */
  readonly color: number;
  readonly blanked: boolean;
  /** Whether it exists only as a part of another. */
  readonly dependent: boolean;
  readonly label: string;
  readonly line: number;
  readonly cards: Cards;
}

/** Thrown by an entity of a kind that is not read, so that whatever is built on it is left out too. */
export class Unsupported extends Error {
  constructor(readonly entity: Entity) {
    super(`IGES entity ${entity.type} is not read`);
  }
}

const FIELD_WIDTH = 8;
const INTEGER = /^\s*([-+]?\d+\s*)?$/;
const MAX_PROPERTIES = 16;

const isName = (entity?: Entity): boolean => entity?.type === 406 && entity.form === 15;

function entityAt(directory: Section, at: number, parameters: Section, file: string): Entity {
  const line = directory.lineOf(at);
  const fail = (reason: string): never => {
    throw new InputError(reason, { file, line });
  };
  if (at + 1 === directory.length) fail('this directory entry has no second line');
  const text = (field: number): string =>
    directory.text(at + Number(field > 10), ((field - 1) % 10) * FIELD_WIDTH, FIELD_WIDTH);
  const integer = (field: number): number => {
    const word = text(field);
    return INTEGER.test(word)
      ? Number(word)
      : fail(`${quoted(word.trim())} stands in field ${field} of a directory entry`);
  };
  const type = integer(1);
  const first = integer(2) - 1;
  const count = Math.min(Math.max(1, integer(14)), parameters.length - first);
  if (type !== 0 && !(first >= 0 && first < parameters.length))
    fail(`the entity's parameters should start at line ${first + 1} of ${parameters.length} in their section`);
  const status = text(9);
  const label = text(18).trim();
  return {
    type,
    form: integer(15),
    matrix: integer(7),
    color: integer(13),
    blanked: Number(status.slice(0, 2)) === 1,
    dependent: Number(status.slice(2, 4)) % 2 === 1,
    label: label && `${label} ${Number(text(19)) || ''}`.trim(),
    line,
    cards: { section: parameters, first, count, width: PARAMETER_WIDTH },
  };
}

/** The entities of a file, and the way from one to another. */
export class Directory {
  readonly entities: Entity[] = [];
  readonly global: Parameters;
  readonly budget = new Budget();
  /** Those that another has pointed to so far. */
  readonly referenced = new Set<Entity>();
  /** Most entities are read once, so their fields are kept only from the second time on. */
  private readonly fields = new Map<Entity, Fields | undefined>();
  private readonly delimiters: Delimiters;
  private readonly open = new Set<Entity>();
  private readonly hasNames: boolean;
  private uses = 0;

  constructor(
    text: string,
    readonly job: Job,
  ) {
    const { G, D, P } = sectionsOf(text, job.file);
    this.delimiters = delimitersOf(G.length > 0 ? G.text(0, 0, TEXT_WIDTH) : '');
    const cards = { section: G, first: 0, count: G.length, width: TEXT_WIDTH };
    this.global = new Parameters(fieldsOf(cards, this.delimiters, job.file), 'the global section', job.file);
    for (let at = 0; at < D.length; at += 2) this.entities.push(entityAt(D, at, P, job.file));
    this.hasNames = this.entities.some(isName);
  }

  fail({ type, line }: Entity, reason: string): never {
    throw new InputError(`entity ${type} ${reason}`, { file: this.job.file, line });
  }

  private fieldsOf(entity: Entity): Fields {
    const fields = this.fields.get(entity) ?? fieldsOf(entity.cards, this.delimiters, this.job.file);
    this.fields.set(entity, this.fields.has(entity) ? fields : undefined);
    return fields;
  }

  /** From a name property. Any entity's parameters may end in a count of properties, and a pointer to each. */
  nameOf(entity: Entity): string | undefined {
    if (!this.hasNames) return undefined;
    const tail = this.fieldsOf(entity).words.slice(-MAX_PROPERTIES).reverse();
    const properties = tail.map((word) => this.entities[/^\d+$/.test(word) ? (Number(word) - 1) / 2 : -1]);
    const count = tail.findIndex((word, at) => at > 0 && word === String(at));
    const name = properties.slice(0, Math.max(0, count)).find(isName);
    return name && this.read(name, (parameters) => parameters.skip(1).string());
  }

  /** Follows the next parameter. */
  pointer(parameters: Parameters, what: string): Entity {
    return this.optionalPointer(parameters, what) ?? parameters.fail(`the pointer to ${what} is missing`);
  }

  optionalPointer(parameters: Parameters, what: string): Entity | undefined {
    const pointer = Math.abs(parameters.optional(`the pointer to ${what}`, 0));
    if (pointer === 0) return undefined;
    const entity =
      this.entities[(pointer - 1) / 2] ??
      parameters.fail(`the pointer to ${what} is ${pointer}, where no entity starts`);
    this.referenced.add(entity);
    return entity;
  }

  /** A count, then that many pointers. */
  pointers(parameters: Parameters, what: string): Entity[] {
    return Array.from({ length: parameters.count('the number of pointers') }, () => this.pointer(parameters, what));
  }

  /** Gives `use` an entity's parameters, and refuses one that contains itself. */
  read<T>(entity: Entity, use: (parameters: Parameters) => T): T {
    if (this.open.has(entity)) this.fail(entity, 'contains itself');
    if (this.open.size >= MAX_NESTING) this.fail(entity, `is nested past the limit of ${MAX_NESTING} levels`);
    this.uses++;
    if (this.uses > MAX_ENTITY_USES) this.fail(entity, `is past the limit of ${MAX_ENTITY_USES} uses of entities`);
    const parameters = new Parameters(this.fieldsOf(entity), `entity ${entity.type}`, this.job.file);
    const type = parameters.read('the entity type');
    if (type !== entity.type)
      parameters.fail(`these parameters are of entity ${type}, and the directory says ${entity.type}`);
    this.open.add(entity);
    try {
      return use(parameters);
    } finally {
      this.open.delete(entity);
    }
  }

  /** As `read`, for an entity that can only be of one type. */
  readAs<T>(type: number, entity: Entity, use: (parameters: Parameters) => T): T {
    if (entity.type !== type) this.fail(entity, `is used where entity ${type} should be`);
    return this.read(entity, use);
  }

  /** From an entity's own space to that of whatever uses it. */
  matrixOf(entity: Entity): Mat4 {
    if (entity.matrix === 0) return IDENTITY;
    const transformation =
      this.entities[(entity.matrix - 1) / 2] ??
      this.fail(entity, `has its matrix at ${entity.matrix}, where no entity starts`);
    return this.readAs(124, transformation, (parameters) => {
      const rows = parameters.list(12, 'a matrix element');
      const own = [0, 1, 2, 3].flatMap((column) => [
        rows[column],
        rows[4 + column],
        rows[8 + column],
        Number(column === 3),
      ]);
      return multiply(this.matrixOf(transformation), own);
    });
  }
}
