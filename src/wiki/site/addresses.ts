// An address is a file's path in the site, not encoded. Links are relative, so any base will do.

export const STYLES = 'assets/wiki.css';
export const SCRIPT = 'assets/wiki.js';

export function isMarkdown(file: string): boolean {
  return /\.(?:md|markdown)$/i.test(file);
}

/** A page's address within each language's folder. `isTaken` tells those that are not free. */
export function pageAddress(file: string, isTaken: (address: string) => boolean): string {
  const inside = file
    .replace(/(?<=^|\/)\.\.(?=\/)/g, 'up')
    // On Windows, the path to another drive or a network share is absolute.
    .replace(/^([a-z]):|^\/+/i, '$1')
    // A folder cannot have the name of one of the site's own files.
    .replace(/^(?:index\.html|search\.js)(?=\/)/i, '$&_');
  let address = `${inside.replace(/\.md$/i, '')}.html`;
  for (let count = 1; isTaken(address); count += 1)
    address = `${inside}${count > 1 ? `.${count}` : ''}.html`;
  return address;
}

export function attachmentAddress(file: string): string {
  return `files/${file}`;
}

/** The link from one address to another. */
export function hrefBetween(from: string, to: string): string {
  const [folders, target] = [from.split('/').slice(0, -1), to.split('/')];
  while (target.length > 1 && folders[0] === target[0]) {
    folders.shift();
    target.shift();
  }
  return '../'.repeat(folders.length) + target.map(encodeURIComponent).join('/');
}

export function fragmentOf(anchor: string | undefined): string {
  return anchor ? `#${encodeURIComponent(anchor.replace(/\p{Cs}/gu, ''))}` : '';
}
