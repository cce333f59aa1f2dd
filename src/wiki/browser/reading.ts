// Keeps the reader's place and filter across pages, languages and updates.
import { find, findAll, onEvent, recall, remember } from './dom.js';

/** A heading above this height, just below the bar, is the one being read. */
const READING_LINE = 120;

function currentHeading(): HTMLElement | undefined {
  if (scrollY === 0) return undefined;
  const headings = findAll('main :is(h1, h2, h3, h4, h5, h6)[id]').filter(
    (heading) => heading.offsetParent,
  );
  // The last headings can never reach the top.
  const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  const named = isAtEnd && headings.find((heading) => heading.matches(':target'));
  if (named && named.getBoundingClientRect().top >= 0) return named;
  return headings.findLast((heading) => heading.getBoundingClientRect().top < READING_LINE);
}

function markContents(): void {
  const id = currentHeading()?.id;
  for (const link of findAll<HTMLAnchorElement>('.contents a')) {
    if (id && link.hash === `#${encodeURIComponent(id)}`) link.setAttribute('aria-current', 'true');
    else link.removeAttribute('aria-current');
  }
}

/** For a page that has just been loaded or replaced. */
export function restoreReading(): void {
  const filter = find<HTMLInputElement>('.filter input');
  if (filter)
    filter.checked = recall('sessionStorage', 'filter') === 'true' && !find('.fine :target');
  if (!matchMedia('(min-width: 75rem)').matches) find('.contents details')?.removeAttribute('open');
  for (const details of findAll<HTMLDetailsElement>('.story details:has(.problem)'))
    details.open = true;
  markContents();
}

export function setUpReading(): void {
  onEvent('change', '.filter input', (input) =>
    remember('sessionStorage', 'filter', String((input as HTMLInputElement).checked)),
  );
  onEvent('click', '.languages a', (link) => {
    (link as HTMLAnchorElement).hash = currentHeading()?.id ?? '';
  });
  onEvent('click', 'body', (_, { target }) => {
    const menu = find('.languages');
    if (!menu?.contains(target as Node)) menu?.removeAttribute('open');
  });
  onEvent('keydown', '.languages', (menu, { key }) => {
    if (key !== 'Escape') return;
    menu.removeAttribute('open');
    menu.querySelector('summary')?.focus();
  });
  let frame = 0;
  addEventListener('scroll', () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(markContents);
  });
}
