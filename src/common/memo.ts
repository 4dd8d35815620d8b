interface Store<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The value under `key`, which is computed and stored if there is none. */
export function remember<K, V>(store: Store<K, V>, key: K, compute: () => V): V {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as V;
  const value = compute();
  store.set(key, value);
  return value;
}

/** Adds a value to the list under `key`. */
export function addTo<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/**
 * A copy that shares no memory with a source file. V8 makes a substring a view of the whole, so one name that is kept
 * for long keeps all the text of the file that it was read from.
 */
export const detached = <T>(value: T): T => structuredClone(value);

/** A map that outlives the files from which its keys were read. */
export class LastingMap<V> extends Map<string, V> {
  override set(key: string, value: V): this {
    return super.set(this.has(key) ? key : detached(key), value);
  }
}

/** An object with room for what is worked out from it. */
export interface Annotated {
  annotations: unknown[] | undefined;
}

let annotationCount = 0;

const NOTHING = Symbol();

/**
 * A function that computes its value once for each object, and keeps it there. A WeakMap would do the same, but with
 * millions of entries it makes every garbage collection several times slower.
 */
export function annotation<K extends Annotated, V>(compute: (key: K) => V): (key: K) => V {
  const position = annotationCount++;
  return (key) => {
    const known = key.annotations?.[position];
    if (known !== undefined) return (known === NOTHING ? undefined : known) as V;
    const value = compute(key);
    (key.annotations ??= new Array<unknown>(annotationCount))[position] = value === undefined ? NOTHING : value;
    return value;
  };
}
