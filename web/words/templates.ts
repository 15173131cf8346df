/** The templates of Python's notes and errors, by their keys: "<area>.<name>". */
export type Templates = Record<string, string | undefined>;

/** Joins a language's files of templates, each of which is named for its area. */
export function templatesOf(files: Record<string, Record<string, string>>): Templates {
  return Object.fromEntries(
    Object.entries(files).flatMap(([path, templates]) => {
      const area = path.slice(path.lastIndexOf('/') + 1, -'.json'.length);
      return Object.entries(templates).map(([name, template]) => [`${area}.${name}`, template]);
    }),
  );
}
