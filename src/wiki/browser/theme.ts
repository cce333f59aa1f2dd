import { onEvent, recall, remember } from './dom.js';

/** Follows the system's light or dark until the reader chooses. */
export function setUpTheme(): void {
  const { dataset } = document.documentElement;
  const chosen = recall('localStorage', 'theme');
  if (chosen) dataset.theme = chosen;
  onEvent('click', '.theme', () => {
    const isDark = dataset.theme
      ? dataset.theme === 'dark'
      : matchMedia('(prefers-color-scheme: dark)').matches;
    remember('localStorage', 'theme', (dataset.theme = isDark ? 'light' : 'dark'));
  });
}
