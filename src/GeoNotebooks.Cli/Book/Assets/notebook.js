// The code cells of a page, and the queue in which they run.
class LiveNotebook {
  cells;
  #work;
  #onVerdict;
  #exercisesFrom;
  #queue = [];
  #busy = null;
  #unsaved = element('p', { className: 'notice floating', role: 'alert' },
    'This browser cannot keep your work, so a reload would lose it. Use "Save my work" before you leave.');

  constructor(root, name, onVerdict = () => {}) {
    const frames = [...root.querySelectorAll('.cell[data-cell]')].sort((a, b) => a.dataset.cell - b.dataset.cell);
    this.#work = new Work(name);
    this.#onVerdict = onVerdict;
    this.#exercisesFrom = frames.findIndex(frame => 'amongExercises' in frame.dataset);
    this.cells = frames.map((frame, index) => new Cell(this, frame, index));

    const originals = this.cells.map(cell => cell.original);
    for (const cell of this.cells.filter(cell => !cell.isBlank && !('neverRun' in cell.frame.dataset))) {
      cell.result = cell.stored = { html: cell.outputs.innerHTML, basis: this.#basisOf(cell, originals, false) };
    }

    const { found, orphans } = this.#work.match(this.cells);
    for (const [cell, entry] of found) cell.restore(entry);
    if (orphans.length) root.querySelector('h1')?.after(this.#earlierWork(orphans));
    this.#refresh();
  }

  run(cells) {
    for (const cell of cells.filter(cell => !this.#queue.includes(cell))) {
      this.#queue.push(cell);
      if (cell !== this.#busy?.target) cell.setProgress('Waiting…');
    }
    if (!this.#busy) this.#drain();
  }

  stop() {
    runtime.stop();
  }

  changed(cell) {
    runtime.warm();
    this.#save(cell);
    this.#refresh();
  }

  // The worker answers in turn, so a question that has been typed past by then is not put.
  async complete(cell, typed, isWanted) {
    await runtime.call('idle', []);
    return isWanted() ? runtime.call('complete', [[...this.#sources().slice(0, cell.index), typed]]) : [];
  }

  stillHolds(cell, basis) {
    const now = this.#basisOf(cell, this.#sources(), basis.usesLesson);
    return now.own === basis.own && now.above === basis.above;
  }

  report(cell, result) {
    if (cell.exercise) this.#onVerdict(cell.exercise, new Map(result?.correct).get(cell.exercise) === true);
  }

  #sources() {
    return this.cells.map(cell => cell.source);
  }

  // The code that a cell's result rests on. As in RunRequest.cs, exercises stand apart from the lesson unless they use it.
  #basisOf(cell, sources, usesLesson) {
    const standsApart = !usesLesson && this.#exercisesFrom >= 0 && cell.index >= this.#exercisesFrom;
    const above = sources.slice(0, cell.index).filter((source, i) => !standsApart || i >= this.#exercisesFrom || source.includes('#load'));
    return { own: fingerprint(sources[cell.index]), above: fingerprint(above.join('\0')), usesLesson };
  }

  #refresh() {
    for (const cell of this.cells) cell.refresh();
  }

  #save(cell) {
    if (this.#work.save(cell)) this.#unsaved.remove();
    else document.body.append(this.#unsaved);
  }

  async #drain() {
    while (this.#queue.length) {
      const target = this.#queue.shift();
      this.#busy = { target, running: null, planned: [], sources: this.#sources().slice(0, target.index + 1) };
      try {
        await this.#runOne(this.#busy);
      } catch (fault) {
        this.#abandon(this.#busy, fault);
      }
    }
    this.#busy = null;
  }

  async #runOne(job) {
    const { target } = job;
    const above = this.cells.slice(0, target.index);
    const indices = test => above.filter(test).map(cell => cell.index);
    target.stopped = false;
    target.setProgress('Starting C#…');
    runtime.onLoading = text => this.#busy === job && target.setProgress(text);

    const parameters = [job.sources, indices(cell => cell.wantsOutputs), indices(cell => cell.stopped), this.#exercisesFrom];
    const blocker = this.cells[await runtime.call('run', parameters, event => this.#follow(job, event))];

    job.running?.setProgress('');
    target.setProgress('');
    const broken = above.find(cell => job.planned.includes(cell.index) && (cell.stopped || cell.result?.failed));
    if (blocker) target.remark('Not run: it needs ', blocker.linkTo('a cell above'), blocker.stopped ? ', which was stopped.' : ', which has an error.');
    else if (broken) target.remark('It ran without ', broken.linkTo('a cell above'), ' that did not finish.');
  }

  #follow(job, event) {
    if (event.planned) {
      job.planned = event.planned;
    } else if ('starting' in event) {
      if (job.running) job.running.setProgress(this.#queue.includes(job.running) ? 'Waiting…' : '');
      job.running = this.cells[event.starting];
      job.running.setProgress('Running…');
      if (job.running !== job.target) job.target.setProgress(`Running the cells above: ${event.step} of ${event.steps - 1}…`);
    } else {
      const cell = this.cells[event.finished];
      const usesLesson = job.planned.length === job.sources.length;
      cell.show({ ...event.result, live: true, basis: this.#basisOf(cell, job.sources, usesLesson) });
      this.#save(cell);
      this.report(cell, cell.result);
    }
  }

  #abandon(job, fault) {
    const culprit = job.running ?? job.target;
    for (const cell of [culprit, job.target, ...this.#queue.splice(0)]) cell.setProgress('');

    // The lesson's own code was only slow. The reader's may never end, and must not hold up the cells below it.
    if (job.running?.edited && job.running.source === job.sources[job.running.index]) {
      culprit.stopped = true;
      this.#save(culprit);
    }

    if (culprit !== job.target) job.target.remark('Stopped in ', culprit.linkTo('a cell above'), '.');
    if (fault instanceof Stopped) culprit.remark('Stopped.');
    else if (fault instanceof Crashed) culprit.remark(`This cell brought C# down. Look for a function that calls itself without end, or a list that never stops growing. (${fault.message})`);
    else culprit.remark(fault.message);
    if (job.running) runtime.warm();
  }

  #earlierWork(orphans) {
    const box = element('details', { className: 'notice' }, element('summary', {}, 'Your changes to cells that this lesson no longer has'));
    for (const entry of orphans) {
      const item = element('div', {}, element('pre', {}, entry.source));
      const discard = () => {
        this.#work.discard(entry);
        item.remove();
        if (!box.querySelector('pre')) box.remove();
      };
      item.append(copyButton(() => entry.source), ' ', button('Discard', discard));
      box.append(item);
    }
    return box;
  }
}
