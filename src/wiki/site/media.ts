import path from 'node:path';

const MEDIA_TYPES: ReadonlyMap<string, string> = new Map([
  ...['png', 'gif', 'webp', 'avif', 'bmp', 'jpeg'].map((name) => [name, `image/${name}`] as const),
  ['jpg', 'image/jpeg'],
  ['svg', 'image/svg+xml'],
  ['ico', 'image/x-icon'],
  ['pdf', 'application/pdf'],
  ['mp4', 'video/mp4'],
  ['webm', 'video/webm'],
  ['mp3', 'audio/mpeg'],
]);

/** The type of a file that a browser shows as it is. */
export function mediaTypeOf(file: string): string | undefined {
  return MEDIA_TYPES.get(path.extname(file).slice(1).toLowerCase());
}
