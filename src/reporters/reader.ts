import { readAddedLocales } from '../files/added-locales.js';
import { createVoice, type Say } from '../messages/voice.js';
import type { Sentence } from '../model/message.js';
import type { Problem } from '../model/problem.js';
import type { CaseResult } from '../model/result.js';
import { type Origin, Translator, type TranslatorOptions } from '../translation/translator.js';

/** Puts results into one reader's language. */
export class Reader {
  readonly lang: string;
  readonly say: Say;
  readonly translator: Translator;

  /** `warn` hears of broken translation tables. */
  constructor(options: TranslatorOptions, warn?: (problem: Problem) => void) {
    this.lang = options.lang;
    this.say = createVoice(
      options.lang,
      readAddedLocales(options.root, options.messages, options.lang),
    );
    this.translator = new Translator(options, warn);
  }

  describe(file: Origin, { type, description }: CaseResult): string {
    return type === 'file' ? description.text : this.translator.describe(file, description);
  }

  /** A spy's message or a skip reason: ours, or a user's that the file's tables may translate. */
  tell(file: Origin | undefined, sentence: Sentence): string {
    if (typeof sentence !== 'string') return this.say(sentence);
    return file ? this.translator.text(file, sentence) : sentence;
  }

  /** A problem's message. The text of a thrown error is never translated. */
  message(file: Origin | undefined, problem: Problem): string {
    return problem.spy ? this.tell(file, problem.message) : this.say(problem.message);
  }
}
