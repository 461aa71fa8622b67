// Brings a lesson's page, its slides and the front page to life.

// Says so on the page if cells cannot run, and leaves them as they are.
function cellsCanRun(where) {
  const reason = whyCellsCannotRun();
  if (reason) where.after(notice(reason));
  return !reason;
}

function runAllButton(notebook) {
  return button('Run all', () => notebook.run(notebook.cells));
}

function startLesson() {
  const main = document.querySelector('main');
  const name = main.dataset.notebook;
  const link = main.querySelector('.actions a');
  const offer = async (file, change) => {
    try {
      download(file, change(await loadData(link.getAttribute('href') + '.js')), NOTEBOOK_TYPE);
    } catch (fault) {
      link.closest('.opening').after(notice(fault.message));
    }
  };

  // From a disk, the link alone would show the file instead of saving it.
  link.onclick = event => {
    event.preventDefault();
    offer(name + '.ipynb', json => json);
  };
  if (!cellsCanRun(main.querySelector('.opening'))) return;

  const notebook = new LiveNotebook(main, name, (exercise, correct) => recordVerdict(name, exercise, correct));
  const saveButton = () => button('Save my work', () => offer(name + '-my-work.ipynb', json => withWork(json, notebook.cells)));
  link.before(runAllButton(notebook), saveButton());
  main.querySelector('footer').before(element('p', { className: 'actions' }, saveButton()));
}

function startFrontPage() {
  const main = document.querySelector('main');
  if (cellsCanRun(main.querySelector('h1'))) new LiveNotebook(main, main.dataset.notebook);

  // Also on coming back from a lesson, when the browser shows the page as it was left.
  addEventListener('pageshow', showProgress);
}

// slides.js has by now put each cell, without its stored outputs, in a panel over its slide.
function startSlides() {
  const stage = document.getElementById('stage');
  const enliven = () => {
    const reason = whyCellsCannotRun();
    if (!reason) return new LiveNotebook(document.body, stage.dataset.notebook);
    for (const cell of stage.querySelectorAll('.panel .cell')) cell.append(notice(reason));
  };
  stage.addEventListener('laid-out', enliven);
}
