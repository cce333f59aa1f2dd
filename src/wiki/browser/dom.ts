type Store = 'localStorage' | 'sessionStorage';

export function find<Found extends HTMLElement = HTMLElement>(selector: string): Found | null {
  return document.querySelector<Found>(selector);
}

export function findAll<Found extends HTMLElement = HTMLElement>(selector: string): Found[] {
  return [...document.querySelectorAll<Found>(selector)];
}

/** Listens on the document, so that it outlasts the parts that a live update replaces. */
export function onEvent<Name extends keyof DocumentEventMap>(
  name: Name,
  selector: string,
  listener: (target: HTMLElement, event: DocumentEventMap[Name]) => void,
): void {
  document.addEventListener(name, (event) => {
    const target = event.target instanceof Element && event.target.closest<HTMLElement>(selector);
    if (target) listener(target, event);
  });
}

/** The key pressed with Ctrl or Command, or ''. A letter of another script counts by its place. */
export function commandKeyOf({
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
  key,
  code,
}: KeyboardEvent): string {
  // Windows reports AltGr, which types letters such as ś, as Ctrl and Alt.
  if (!(ctrlKey || metaKey) || altKey || shiftKey) return '';
  return (/^[ -~]+$/.test(key) ? key : code.replace('Key', '')).toLowerCase();
}

export function recall(store: Store, key: string): string | undefined {
  try {
    return window[store].getItem(`specpage.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(store: Store, key: string, value: string): void {
  try {
    window[store].setItem(`specpage.${key}`, value);
  } catch {
    // A browser may deny storage to a page from disk. The choice then holds for this page only.
  }
}
