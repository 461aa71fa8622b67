// The page that opens a notebook of the reader's own.

const OPENED = 'opened';

// Only the page's own markup holds the notebook's text and cleaned HTML.
function openedCell({ source, exercise, html }, place) {
  if (source === null) return element('div', {}, ...cleaned(html));
  const frame = element('div', { className: 'cell', 'data-cell': place }, element('pre', {}, source.replace(/\r\n?/g, '\n')));
  frame.append(element('div', { className: 'outputs' }, ...cleaned(html)));
  if (exercise) frame.dataset.exercise = exercise;
  if (!html) frame.dataset.neverRun = '';
  return frame;
}

function showOpened(name, opened) {
  const holder = document.getElementById('notebook');
  holder.replaceChildren(...opened.cells.map(openedCell));

  // Work belongs to this very file: another student's handout, or next week's, starts clean.
  const notebook = new LiveNotebook(holder, `${name}:${fingerprint(opened.json)}`);
  const saveButton = () => button('Save my work', () => download(name, withWork(opened.json, notebook.cells), NOTEBOOK_TYPE), { className: 'primary' });
  const close = () => {
    remember(OPENED, null);
    location.reload();
  };
  holder.prepend(element('p', { className: 'actions' }, runAllButton(notebook), saveButton(), button('Close', close)));
  holder.append(element('p', { className: 'actions' }, saveButton()));
  makeReachable(holder);
}

function startOpenPage() {
  const status = document.getElementById('status');
  if (!cellsCanRun(document.querySelector('h1'))) return;
  const isNotebook = file => /\.ipynb\b/i.test(file.name);

  async function open(files) {
    const notebooks = files.filter(isNotebook);
    if (notebooks.length > 1) return 'Open one notebook at a time.';
    if (!notebooks.length && !document.querySelector('.cell')) return `${files[0].name} is not a notebook: choose a file that ends in .ipynb.`;
    runtime.provide(await Promise.all(files.map(async file => ['/course/notebooks/' + file.name, await bytesOf(file)])));

    const data = files.filter(file => !isNotebook(file)).map(file => file.name);
    const added = data.length ? ` Until you reload the page, its cells can read ${data.join(', ')}.` : '';
    if (!notebooks.length) return added;

    const { name } = notebooks[0];
    status.textContent = `Opening ${name}…`;
    runtime.onLoading = text => (status.textContent = text);
    const opened = await runtime.call('open', [name]);
    if (opened.error) return opened.error;
    showOpened(name, opened);
    remember(OPENED, null);
    const kept = remember(OPENED, { name, opened }) ? '' : ' It is too large for the browser to keep: after a reload, open it again.';
    return `${name} is open.${added}${kept}`;
  }

  onFiles(async files => {
    status.textContent = await open(files).catch(fault => fault.message);
    runtime.onLoading = () => {};
  });

  const last = recall(OPENED);
  if (last) {
    showOpened(last.name, last.opened);
    status.textContent = `${last.name} is open, as you left it.`;
  }
}
