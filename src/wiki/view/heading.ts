import { dropMarkup } from '../../description/markdown.js';
import { shippedLocale } from '../../messages/locales.js';
import { fallbacks } from '../../messages/tags.js';
import type { Description } from '../../model/description.js';
import type { Role } from '../../model/job.js';
import type { CaseResult } from '../../model/result.js';
import type { Keyed } from '../../page/keywords.js';
import type { Section } from '../../page/outline.js';
import { html, type Part } from '../html.js';
import { plainOf, type Worded } from '../site/edition.js';
import { type Target, targetOf, textOf } from '../site/markup.js';
import { type Linked, marked } from './description.js';
import type { Prose } from './prose.js';

/** A heading's text: as markup, and plain for the contents and the search. */
export interface Wording {
  readonly markup: Part;
  readonly plain: Worded;
}

function keywordIn(lang: string, role: Role): string | undefined {
  if (fallbacks(lang).includes('en')) return role.replace(/[A-Z]/, ' $&').toLowerCase();
  return fallbacks(lang)
    .map((tag) => shippedLocale(tag)?.keywords?.[role]?.[0])
    .find(Boolean);
}

/** The links of a heading, each with its text as the description has it. */
function linksOf(
  prose: Prose,
  markdown: string,
): { target: Target; label: string; own?: string }[] {
  const tokens = markdown.includes('[') ? prose.parse(markdown) : [];
  return tokens.flatMap((token, index) => {
    const target = token.type !== 'image' && targetOf(token);
    if (!target) return [];
    if (target.isName) return { target, label: token.markup, own: token.content };
    const end = tokens.findIndex(({ type }, at) => at > index && type === 'link_close');
    const label = tokens
      .slice(index + 1, end)
      .map((each) =>
        each.type === 'code_inline' ? dropMarkup(`\`${each.content}\``) : textOf([each]),
      );
    return { target, label: label.join('') };
  });
}

/** A link whose text is not in the description, as in a translation, follows it. */
function described(prose: Prose, keyed: Keyed, description: Description): Part {
  const { text, values } = description;
  const cutsValue = (at: number): boolean =>
    values.some(({ start, text: own }) => at > start && at < start + own.length);
  const linked: Linked[] = [];
  const following: Part[] = [];
  for (const { target, label, own } of linksOf(prose, keyed.rest)) {
    const [open, close] = prose.link(target);
    const start = label ? text.indexOf(label, linked.at(-1)?.end) : -1;
    const end = start + label.length;
    if (start < 0) {
      const name = own ?? target.text.replace(/.*\/(?=.)/s, '');
      following.push(html` <small class="source" dir="ltr">${open}${name}${close}</small>`);
    } else if (!cutsValue(start) && !cutsValue(end))
      linked.push({ start, end, wrap: (content) => [open, own ?? content, close] });
  }
  return [marked(description, linked), following];
}

export function wordingOf(prose: Prose, section: Section, result?: CaseResult): Wording {
  const { view, page } = prose;
  const { edition } = view;
  const { keyed } = section;
  const worded = edition.heading(page, section, result);
  if (keyed && worded) {
    const word = worded.isTranslated ? keywordIn(edition.lang, keyed.role) : keyed.word;
    // Without this modifier, a pass would say that the description holds.
    const name = keyed.modifiers.some((each) => each.toLowerCase() === 'failing')
      ? `${word ?? keyed.word}.failing`
      : word;
    const keyword = name && html`<span class="keyword">${name}</span> `;
    return {
      markup: view.phrase({ ...worded, text: [keyword, described(prose, keyed, worded.text)] }),
      plain: plainOf(worded),
    };
  }
  let { text, lang } = edition.plainHeading(page, section);
  const hook = keyed?.rest === '' && lang !== edition.lang && keywordIn(edition.lang, keyed.role);
  if (hook) [text, lang] = [[hook, ...keyed.modifiers].join('.'), edition.lang];
  return {
    markup: view.phrase({ text: prose.render(text), lang }),
    plain: { text: textOf(prose.parse(text)), lang },
  };
}
