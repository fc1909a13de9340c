// What NURBS renderers, quadrics and polygon tessellators have in common.
import { check, GL, enumName, type EnumName } from '../gl/table.ts';
import { GluError } from './errors.ts';

/** Its parameters depend on the event that it is registered for. */
export type GluCallback = (...values: never[]) => unknown;

/** An event's plain callback, then its twin that also takes the user's data and has the first claim. */
export type GluEvent = readonly number[];

export class GluObject {
  callbackData: unknown = null;
  isDeleted = false;
  private readonly callbacks = new Map<number, GluCallback>();

  constructor(private readonly events: readonly GluEvent[]) {}

  setCallback(event: number, callback?: GluCallback | null): void {
    if (!this.events.flat().includes(event))
      throw new GluError(GL.GLU_INVALID_ENUM, `${enumName(event)} is not a callback.`);
    if (callback) this.callbacks.set(event, callback);
    else this.callbacks.delete(event);
  }

  invoke([plain, twin]: GluEvent, ...values: unknown[]): void {
    const withData = this.callbacks.get(twin);
    if (withData) withData(...([...values, this.callbackData] as never[]));
    else this.callbacks.get(plain)?.(...(values as never[]));
  }

  invokeError(code: number): void {
    this.invoke([GL.GLU_ERROR, GL.GLU_TESS_ERROR_DATA], code);
  }

  delete(): void {
    this.isDeleted = true;
  }
}

/** Makes the function that wraps each call on a kind of object: it checks the object, and passes on GLU's errors. */
export function methodsOf<Kind extends GluObject>(Kind: new (...values: never[]) => Kind, maker: string) {
  return <Values extends unknown[]>(call: (object: Kind, ...values: Values) => void) =>
    (object: Kind, ...values: Values): void => {
      check(object instanceof Kind, undefined, `its object is null or of another kind. Get one from ${maker} first.`);
      check(!object.isDeleted, undefined, `its object has been deleted. Get a new one from ${maker}.`);
      try {
        call(object, ...values);
      } catch (error) {
        if (error instanceof GluError) object.invokeError(error.gluCode);
        throw error;
      }
    };
}

/** As GL's `oneOf`, with an error of GLU's. */
export function choiceOf<Name extends EnumName>(value: number, names: readonly Name[], code: number): Name {
  const name = names.find((each) => GL[each] === value);
  if (!name) throw new GluError(code, `${enumName(value)} is not allowed here. Use one of ${names.join(', ')}.`);
  return name;
}
