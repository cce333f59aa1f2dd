// The site reads without this script. It adds search, live updates and the editors.
import { setUpEditor } from './editor.js';
import { setUpLive } from './live.js';
import { restoreReading, setUpReading } from './reading.js';
import { setUpSearch } from './search.js';
import { setUpTheme } from './theme.js';

// Before the first paint, so that nothing flashes.
document.documentElement.classList.add('has-script');
setUpTheme();

document.addEventListener('DOMContentLoaded', () => {
  setUpReading();
  restoreReading();
  setUpSearch();
  setUpEditor();
  setUpLive();
});
