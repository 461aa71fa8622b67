// What every page gains from scripts: search, the theme, copy buttons, and outputs that a keyboard and a screen reader can reach.

function copyButton(textOf) {
  const copy = button('Copy', async () => {
    copy.textContent = (await copyText(textOf())) ? 'Copied' : 'Not copied';
    copy.focus();
    setTimeout(() => (copy.textContent = 'Copy'), 1500);
  }, { className: 'copy' });
  return copy;
}

async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page served over plain HTTP has no navigator.clipboard.
    const area = document.body.appendChild(element('textarea', { value: text, className: 'offstage' }));
    area.select();
    const copied = document.execCommand('copy');
    area.remove();
    return copied;
  }
}

function addCopyButtons(root) {
  for (const code of root.querySelectorAll('pre:not(.editor pre, .output pre, .notice pre)')) {
    const frame = element('div', { className: 'listing' });
    code.replaceWith(frame);
    frame.append(code, copyButton(() => code.textContent));
  }
}

function themeButton() {
  const root = document.documentElement;
  const toggle = button('Dark', () => {
    root.dataset.theme = root.dataset.theme === 'dark' ? 'light' : 'dark';
    toggle.setAttribute('aria-pressed', root.dataset.theme === 'dark');
    remember('theme', root.dataset.theme);
  }, { 'aria-label': 'Dark theme', 'aria-pressed': root.dataset.theme === 'dark' });
  return toggle;
}

// What scrolls sideways must take the focus, or a keyboard cannot scroll it.
const scrollWatcher = new ResizeObserver(changes => {
  for (const { target } of changes) {
    if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
    else target.removeAttribute('tabindex');
  }
});

function makeReachable(root) {
  for (const part of root.querySelectorAll('.geonb-table, .formula, pre:not(.editor pre)')) scrollWatcher.observe(part);
  for (const corner of root.querySelectorAll('th:empty')) corner.replaceWith(element('td', { className: 'corner' }));

  // The still picture, which has the description, is hidden once the chart is drawn.
  for (const picture of root.querySelectorAll('.geonb-still img')) {
    const figure = picture.closest('.geonb-figure');
    figure?.setAttribute('role', 'figure');
    figure?.setAttribute('aria-label', picture.alt);
  }
}

let chartsLoaded;

async function finishOutputs(root) {
  makeReachable(root);
  if (!root.querySelector('[data-chart]')) return;

  // A page that came with charts loads their scripts itself, and then draws all that it finds.
  if (window.geonbDrawFigures) return window.geonbDrawFigures();
  if (document.querySelector('script[src="plotly.min.js"]')) return;
  chartsLoaded ??= loadScript('plotly.min.js').then(() => loadScript('figure.js'));

  // Without the scripts, the still picture stays.
  await chartsLoaded.catch(() => (chartsLoaded = null));
}

function startReading() {
  const header = document.querySelector('header nav');
  header.append(searchBox(), themeButton());
  addCopyButtons(document.querySelector('main'));
  makeReachable(document);
}
