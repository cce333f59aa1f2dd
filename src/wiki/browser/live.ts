// Under `specpage serve`, replaces the page when the server has a newer one.
import { find } from './dom.js';
import { outdatePreview } from './editor.js';
import type { News } from './protocol.js';
import { restoreReading } from './reading.js';
import { forgetIndex } from './search.js';

let latest = 0;
/** The page as the server last sent it, which the reader's clicks do not change. */
let shown: string | undefined;

function showState(state: 'running' | 'offline' | undefined): void {
  const status = find('.state');
  if (status) status.textContent = (state && status.dataset[state]) ?? '';
}

async function update(): Promise<void> {
  const turn = (latest += 1);
  const text = await (await fetch(location.href)).text();
  const fresh = new DOMParser().parseFromString(text, 'text/html');
  const frame = fresh.querySelector('.frame');
  if (turn !== latest || !frame) return;
  document.title = fresh.title;
  document.body.dataset.revision = fresh.body.dataset.revision;
  if (frame.innerHTML === shown) return;
  shown = frame.innerHTML;
  // A name that is being typed for a new page stays.
  const [typed, blank] = [
    find<HTMLInputElement>('.create input'),
    frame.querySelector('.create input'),
  ];
  const hadFocus = document.activeElement === typed;
  if (typed) blank?.replaceWith(typed);
  const [place, sidebarPlace] = [scrollY, find('.sidebar')?.scrollTop ?? 0];
  find('.frame')?.replaceWith(frame);
  restoreReading();
  scrollTo(scrollX, place);
  find('.sidebar')?.scrollTo(0, sidebarPlace);
  if (hadFocus) typed?.focus();
}

export function setUpLive(): void {
  const { dataset } = document.body;
  const address = dataset.events;
  if (!address) return;
  let source: EventSource | undefined;

  const hear = ({ data }: MessageEvent<string>): void => {
    const { revision, isRunning } = JSON.parse(data) as News;
    showState(isRunning ? 'running' : undefined);
    if (isRunning) outdatePreview();
    if (String(revision) === dataset.revision) return;
    forgetIndex();
    // An editor holds the author's text, so it is never replaced.
    if (!find('.editor')) update().catch(() => showState('offline'));
  };
  // A browser allows six connections to a host, so only the tabs in view keep one.
  const connect = (): void => {
    source?.close();
    if (document.hidden) return;
    source = new EventSource(address);
    source.addEventListener('message', hear);
    source.addEventListener('error', () => showState('offline'));
  };
  document.addEventListener('visibilitychange', connect);
  connect();
}
