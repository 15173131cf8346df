/** The fields of anything that came from outside. What is not an object has none. */
export function fieldsOf(thing: unknown): Record<string, unknown> {
  return typeof thing === 'object' && thing !== null ? (thing as Record<string, unknown>) : {};
}

/** A box's name may be any text, `constructor` included, so counts are never looked up on the object. */
export function countsOf(counts: Record<string, number> | undefined): Map<string, number> {
  return new Map(Object.entries(counts ?? {}));
}

/** A deep copy. A browser without `structuredClone` is too old for Python, but can still show a shared plan. */
export function copyOf<Thing>(thing: Thing): Thing {
  return 'structuredClone' in globalThis
    ? structuredClone(thing)
    : (JSON.parse(JSON.stringify(thing)) as Thing);
}
