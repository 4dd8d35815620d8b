const MAX_LISTED = 5;

/** For a message: the first few items, and how many more there are. */
export function listSome(items: readonly string[], separator = ', '): string {
  const more = items.length > MAX_LISTED ? [`and ${items.length - MAX_LISTED} more`] : [];
  return [...items.slice(0, MAX_LISTED), ...more].join(separator);
}
