/** Checks that parsed JSON has a shape, and tells the compiler so. */
export type Shape<T> = (data: unknown) => data is T;
export type TypeOf<Check> = Check extends Shape<infer T> ? T : never;

export const text: Shape<string> = (data) => typeof data === "string";
export const whole: Shape<number> = (data): data is number => Number.isSafeInteger(data);

export const object: Shape<Readonly<Record<string, unknown>>> = (data): data is Record<string, unknown> =>
  typeof data === "object" && data !== null && !Array.isArray(data);

export function orNull<T>(shape: Shape<T>): Shape<T | null> {
  return (data) => data === null || shape(data);
}

export function optional<T>(shape: Shape<T>): Shape<T | undefined> {
  return (data) => data === undefined || shape(data);
}

export function listOf<T>(shape: Shape<T>): Shape<readonly T[]> {
  return (data): data is T[] => Array.isArray(data) && data.every(shape);
}

export function pairOf<A, B>(first: Shape<A>, second: Shape<B>): Shape<readonly [A, B]> {
  return (data): data is [A, B] => Array.isArray(data) && data.length === 2 && first(data[0]) && second(data[1]);
}

export function tableOf<T>(shape: Shape<T>): Shape<Readonly<Record<string, T>>> {
  return (data): data is Record<string, T> => object(data) && Object.values(data).every(shape);
}

/** Other fields are allowed, so that a later release can add some. */
export function fields<T>(shapes: { readonly [Name in keyof T]: Shape<T[Name]> }): Shape<Readonly<T>> {
  return (data): data is T =>
    object(data) && Object.entries<Shape<unknown>>(shapes).every(([name, shape]) => shape(data[name]));
}
