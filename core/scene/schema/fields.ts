import * as z from 'zod';

type Fields<T> = { readonly [Name in keyof T]-?: z.ZodType<T[Name]> };

/** The schema of an interface. A field that is missing here fails to compile, and an unknown one fails to load. */
export function record<T>(fields: Fields<T>): z.ZodType<T> & z.core.$ZodTypeDiscriminable {
  return z.strictObject(fields) as never;
}

export const number = z.number();
export const numbers = z.array(number);
export const index = z.int().nonnegative();
export const flag = z.boolean().optional();
export const vec2 = z.tuple([number, number]);
export const vec3 = z.tuple([number, number, number]);
export const vec4 = z.tuple([number, number, number, number]);
export const mat4 = numbers.length(16);
export const colorMask = z.tuple([z.boolean(), z.boolean(), z.boolean(), z.boolean()]).optional();
export const pair = <T>(one: z.ZodType<T>): z.ZodType<readonly [T, T]> => z.tuple([one, one]);
export const grid = <T>(cell: z.ZodType<T>): z.ZodType<T[][]> => z.array(z.array(cell).min(1)).min(1);
