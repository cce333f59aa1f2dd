import { commandKeyOf, find, findAll, onEvent } from './dom.js';
import type { SearchEntry } from './protocol.js';

const MAX_HITS = 40;
const SNIPPET = 140;

interface Indexed {
  readonly entry: SearchEntry;
  readonly heading: string;
  readonly all: string;
}

let index: Promise<Indexed[]> | undefined;

/** Letter case, width, Latin accents and Arabic vowel marks make no difference. */
function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|[\u064b-\u0655]|[\u2068\u2069]/g, '')
    .toLowerCase();
}

/** The index is a script, which loads from disk too. It answers with an event. */
function loadIndex(source: string): Promise<Indexed[]> {
  return new Promise((resolve) => {
    const receive = (event: Event): void =>
      resolve(
        (event as CustomEvent<SearchEntry[]>).detail.map((entry) => ({
          entry,
          heading: fold(entry[2] || entry[1]),
          all: fold(entry.slice(1).join(' ')),
        })),
      );
    document.addEventListener('specpage:index', receive, { once: true });
    const script = Object.assign(document.createElement('script'), { src: source });
    script.addEventListener('error', () => {
      forgetIndex();
      resolve([]);
    });
    document.head.append(script);
  });
}

export function forgetIndex(): void {
  index = undefined;
}

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function itemOf([href, page, heading, text]: SearchEntry, word: string, base: URL): HTMLElement {
  const start = Math.max(0, fold(text).indexOf(word) - SNIPPET / 4);
  const snippet = (start > 0 ? '…' : '') + text.slice(start, start + SNIPPET);
  const link = element(
    'a',
    element('strong', element('bdi', heading || page)),
    heading && heading !== page ? element('small', element('bdi', page)) : '',
    element('span', element('bdi', snippet)),
  );
  link.setAttribute('href', new URL(href, base).href);
  return element('li', link);
}

export function setUpSearch(): void {
  const dialog = find<HTMLDialogElement>('dialog.search');
  const input = find<HTMLInputElement>('dialog.search input');
  const status = find('dialog.search [role="status"]');
  if (!dialog || !input || !status) return;
  const source = new URL(dialog.dataset.index ?? '', location.href);

  const show = async (): Promise<void> => {
    const entries = await (index ??= loadIndex(source.href));
    const words = fold(input.value).split(/\s+/).filter(Boolean);
    const rank = ({ heading }: Indexed): number =>
      words.filter((word) => heading.includes(word)).length;
    const hits = entries
      .filter(({ all }) => words.length > 0 && words.every((word) => all.includes(word)))
      .sort((a, b) => rank(b) - rank(a))
      .slice(0, MAX_HITS);
    const items = hits.map(({ entry }) => itemOf(entry, words[0] ?? '', source));
    dialog.querySelector('ul')?.replaceChildren(...items);
    status.textContent = words.length > 0 && hits.length === 0 ? (status.dataset.none ?? '') : '';
  };
  const open = (): void => {
    if (!dialog.open) dialog.showModal();
    input.select();
    void show();
  };

  input.addEventListener('input', () => void show());
  onEvent('click', '.seek', open);
  onEvent('keydown', 'body', (_, event) => {
    const isTyping = (event.target as Element).matches('textarea, input:not([type="checkbox"])');
    const hasCommand = event.ctrlKey || event.metaKey;
    if (hasCommand ? commandKeyOf(event) !== 'k' : event.key !== '/' || isTyping) return;
    event.preventDefault();
    open();
  });
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || (target as Element).closest('a')) dialog.close();
  });
  dialog.addEventListener('keydown', (event) => {
    // While Japanese or Chinese is being typed, these keys belong to the input method.
    if (event.isComposing) return;
    const stops = [input, ...findAll('dialog.search a')];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) stops.at((stops.indexOf(event.target as HTMLElement) + step) % stops.length)?.focus();
    else if (event.key === 'Enter' && event.target === input) stops[1]?.click();
    else if (event.key === 'Escape') dialog.close();
    else return;
    event.preventDefault();
  });
}
