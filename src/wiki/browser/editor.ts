import { commandKeyOf, find, findAll, onEvent } from './dom.js';
import type { Draft, Reply } from './protocol.js';

function changedFields(): HTMLTextAreaElement[] {
  return findAll<HTMLTextAreaElement>('.fields textarea').filter(
    (field) => field.value !== field.defaultValue,
  );
}

function draftOf(action: Draft['action'], version: string): Draft {
  const text = find<HTMLTextAreaElement>('.fields .source')?.value;
  if (text !== undefined) return { action, version, text };
  const rows = changedFields().map(
    ({ dataset, value }) => [JSON.parse(dataset.key ?? '""') as string, value] as const,
  );
  return { action, version, rows };
}

function showRefusal({ refusal, current }: Reply): void {
  find('.refusal')?.toggleAttribute('hidden', refusal === undefined);
  find('.conflict')?.toggleAttribute('hidden', current === undefined);
  find('.refusal [role="alert"]')?.replaceChildren(refusal ?? '');
  find('.conflict pre')?.replaceChildren(current?.text ?? '');
  if (refusal !== undefined) find('.refusal')?.scrollIntoView({ block: 'nearest' });
}

/** The preview's verdicts may no longer hold. */
export function outdatePreview(): void {
  find('.preview')?.classList.add('outdated');
}

function showPreview(markup: string, { text }: Draft): void {
  const pane = find('.preview');
  if (!pane) return;
  // The server's own markup, in which users' text is escaped.
  pane.innerHTML = markup;
  pane.classList.toggle('outdated', text !== find<HTMLTextAreaElement>('.fields .source')?.value);
  pane.scrollIntoView({ block: 'nearest' });
}

export function setUpEditor(): void {
  const form = find<HTMLFormElement>('form.editor');
  if (!form) return;
  const { version = '', offline } = form.dataset;
  /** The version that a refusal showed, which only the author's express wish may replace. */
  let conflicting = version;
  let trying: AbortController | undefined;
  let isSaving = false;
  let isSaved = false;

  const send = async (draft: Draft, signal?: AbortSignal): Promise<Reply> => {
    try {
      const body = JSON.stringify(draft);
      const response = await fetch(form.action, { method: 'POST', body, signal });
      const isReply = response.headers.get('Content-Type') === 'application/json';
      return isReply ? ((await response.json()) as Reply) : { refusal: await response.text() };
    } catch {
      return { refusal: offline };
    }
  };
  const submit = async (choice: string): Promise<void> => {
    if (isSaving) return;
    isSaving = choice !== 'try';
    // A newer wish ends a try that is still running, perhaps forever.
    trying?.abort();
    const { signal } = (trying = new AbortController());
    const draft = draftOf(
      isSaving ? 'save' : 'try',
      choice === 'overwrite' ? conflicting : version,
    );
    // What was typed during a save would be lost when the page is left.
    const lock = (): void => {
      for (const field of findAll<HTMLTextAreaElement>('.fields textarea'))
        field.readOnly = isSaving;
    };
    lock();
    form.setAttribute('aria-busy', 'true');
    const reply = await send(draft, signal);
    if (signal.aborted) return;
    if (reply.location !== undefined) {
      isSaved = true;
      return location.replace(reply.location);
    }
    isSaving = false;
    lock();
    form.removeAttribute('aria-busy');
    conflicting = reply.current?.version ?? conflicting;
    showRefusal(reply);
    if (reply.preview !== undefined) showPreview(reply.preview, draft);
  };

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    void submit((event.submitter as HTMLButtonElement | null)?.value ?? 'try');
  });
  onEvent('input', '.fields .source', outdatePreview);
  onEvent('keydown', 'body', (_, event) => {
    const choice = { enter: 'try', s: 'save' }[commandKeyOf(event)];
    if (!choice) return;
    event.preventDefault();
    void submit(choice);
  });
  addEventListener('beforeunload', (event) => {
    if (!isSaved && changedFields().length > 0) event.preventDefault();
  });
}
