import type { Problem } from '../model/problem.js';

/** The file, among those that ran, which a problem of the run names. The note on its cause wins. */
export function culpritOf(
  { message, notes = [], at }: Problem,
  files: { has(file: string): boolean },
): string | undefined {
  const sentences = typeof message === 'string' ? notes : [...notes, message];
  return [...sentences.map(({ params }) => params?.file), at?.file].find(
    (file): file is string => typeof file === 'string' && files.has(file),
  );
}
