import { plainDescription } from '../model/description.js';
import { type CaseId, type Event, ROOT_ID } from '../model/event.js';
import { isScript } from '../model/job.js';
import { list } from '../model/list.js';
import type { Problem } from '../model/problem.js';
import type { CaseHead, CaseResult, FileResult } from '../model/result.js';
import { rollUp } from './verdict.js';

/** A case's result, and what it takes to put it in its place. */
class Entry {
  readonly children: Entry[] = [];
  hasEnded = false;
  isShell = false;

  constructor(
    readonly result: CaseResult,
    readonly index = 0,
    readonly isHidden = false,
  ) {}
}

function blank({ type, description, at, code, tags }: CaseHead): CaseResult {
  return {
    type,
    description,
    at,
    code,
    tags,
    status: 'error',
    ran: false,
    assertions: 0,
    duration: 0,
    reason: undefined,
    problems: list(),
    reports: list(),
    notes: list(),
    output: '',
    children: list(),
  };
}

/** Builds one file's result from its events, which may come from several processes in turn. */
export class Collector {
  /** Problems that earlier files caused while this one ran. */
  readonly strays: Problem[] = [];
  readonly #file: FileResult;
  readonly #entries = new Map<CaseId, Entry>();

  constructor(path: string) {
    const head = {
      type: 'file',
      description: plainDescription(path),
      at: { file: path, line: 1, column: 1 },
    } as const;
    this.#file = { path, kind: isScript(path) ? 'script' : 'page', lang: 'en', ...blank(head) };
    this.#entries.set(ROOT_ID, new Entry(this.#file));
  }

  /** The cases that have ended. */
  get settled(): CaseId[] {
    return [...this.#entries].flatMap(([id, { hasEnded }]) => (hasEnded ? id : []));
  }

  /** A case's result so far, unless it is hidden. */
  peek(id: CaseId): CaseResult | undefined {
    const entry = this.#entries.get(id);
    return entry?.isHidden ? undefined : entry?.result;
  }

  add(event: Event): void {
    if (event.type === 'stray') this.strays.push(event.problem);
    else if (event.type === 'file')
      Object.assign(this.#file, { kind: event.kind, lang: event.lang });
    else if (event.type === 'start') this.#start(event.id, event.head, event.hidden === true);
    else {
      const entry = this.#entries.get(event.id);
      if (entry) update(entry, event);
    }
  }

  #start(id: CaseId, head: CaseHead, isHidden: boolean): void {
    if (this.#entries.has(id)) return;
    const dot = id.lastIndexOf('.');
    const entry = new Entry(blank(head), Number(id.slice(dot + 1)), isHidden);
    this.#entries.set(id, entry);
    if (!isHidden) this.#entries.get(id.slice(0, dot))?.children.push(entry);
  }

  /** The result, or undefined if a filter left nothing of the file. */
  finish(): FileResult | undefined {
    const root = this.#entries.get(ROOT_ID);
    return root && assemble(root) ? rollUp(this.#file) : undefined;
  }
}

function update(entry: Entry, event: Event): void {
  const { result } = entry;
  if (event.type === 'output') result.output += event.text;
  else if (event.type === 'report') result.reports.push(event.report);
  else if (event.type === 'note') result.notes.push(event.note);
  else if (event.type === 'problem') result.problems.push(event.problem);
  else if (event.type === 'end') {
    result.status = event.status;
    result.reason = event.reason;
    result.ran ||= event.ran;
    result.assertions = event.assertions;
    result.duration = event.duration;
    entry.hasEnded = true;
    entry.isShell = event.isShell === true;
  }
}

/** Links the results. False for a case that has nothing to report, or that Ctrl-C cut off. */
function assemble({ result, children, hasEnded, isShell }: Entry): boolean {
  if (children.length > 0) {
    result.children = children
      .sort((a, b) => a.index - b.index)
      .filter(assemble)
      .map((each) => each.result);
  }
  return result.children.length + result.problems.length > 0 || (hasEnded && !isShell);
}
