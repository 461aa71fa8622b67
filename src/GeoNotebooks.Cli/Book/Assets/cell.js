// One code cell on the page: its editor, its buttons, and what it last gave.
//
// A result is { html, basis } as the notebook stored it, or also { live, outputs, advice, marks, failed } from a run here.
// Its basis tells which code it came from: see LiveNotebook.basisOf.
class Cell {
  result = null;
  stored = null;
  stopped = false;

  // What Work last saved of it.
  entry = null;
  #notebook;
  #editor;
  #beforeReset = null;
  #progress = '';
  #remark = [];
  #advice = element('div', { className: 'advice', 'aria-live': 'polite' });
  #status = element('span', { className: 'status', role: 'status' });

  constructor(notebook, frame, index) {
    const code = frame.querySelector('pre');
    this.#notebook = notebook;
    this.frame = frame;
    this.index = index;
    this.place = Number(frame.dataset.cell);
    this.id = frame.dataset.id || `at-${this.place}`;
    this.exercise = frame.dataset.exercise ?? null;
    this.isBlank = 'blank' in frame.dataset;
    this.original = code.textContent;
    this.outputs = frame.querySelector('.outputs');
    if (this.exercise) this.outputs.setAttribute('aria-live', 'polite');

    this.#editor = new Editor({
      source: this.original,
      label: this.exercise ? `Your answer: ${this.exercise}` : `Code of cell ${index + 1}`,
      onChange: () => this.#changed(),
      onRun: () => notebook.run([this]),
      complete: (typed, isWanted) => notebook.complete(this, typed, isWanted),
    });
    this.runButton = button('Run', () => notebook.run([this]), { className: 'run', title: 'Shift+Enter' });
    this.stopButton = button('Stop', () => this.#stop(), { className: 'stop' });
    this.resetButton = button('Reset', () => this.#reset());
    const buttons = [this.runButton, this.stopButton, this.resetButton];
    const tools = element('div', { className: 'tools' }, ...buttons, this.#status, copyButton(() => this.source));
    code.replaceWith(this.#editor.element, tools);
    this.outputs.before(this.#advice);
  }

  get source() {
    return this.#editor.source;
  }

  get edited() {
    return this.source !== this.original;
  }

  get isStale() {
    return this.result !== null && !this.#notebook.stillHolds(this, this.result.basis);
  }

  // Whether to show its outputs when it runs for the sake of a cell below.
  get wantsOutputs() {
    return this.result ? this.isStale : this.edited || !this.exercise;
  }

  restore(entry) {
    this.entry = entry;
    this.#editor.area.value = entry.source;
    this.#editor.mark([]);
    this.stopped = entry.stopped === true;
    if (entry.result) this.show(entry.result);
  }

  show(result) {
    this.result = result;
    for (const plot of this.outputs.querySelectorAll('.js-plotly-plot')) window.Plotly.purge(plot);
    this.outputs.innerHTML = result?.html ?? '';
    this.#advice.innerHTML = result?.advice ?? '';
    if (!this.isStale) this.#editor.mark(result?.marks ?? []);
    finishOutputs(this.outputs);
  }

  // What it is waiting for; empty when it is not.
  setProgress(text) {
    this.#progress = text;
    this.#remark = [];
    this.refresh();
  }

  // Said beside the buttons until the next change or run.
  remark(...content) {
    this.#remark = content;
    this.refresh();
  }

  linkTo(text) {
    if (!this.frame.checkVisibility?.()) return text;
    const follow = event => {
      event.preventDefault();
      this.frame.scrollIntoView({ block: 'center' });
      this.#editor.area.focus({ preventScroll: true });
    };
    return element('a', { href: '#', onclick: follow }, text);
  }

  refresh() {
    const [state, ...said] = this.#state();
    this.frame.dataset.state = state;
    this.frame.toggleAttribute('data-stale', this.isStale);
    this.frame.setAttribute('aria-busy', state === 'running');
    if (this.edited || state === 'failed') this.frame.querySelector('details.code')?.setAttribute('open', '');
    this.stopButton.disabled = state !== 'running';
    this.resetButton.hidden = !this.edited && this.#beforeReset === null;
    this.resetButton.textContent = this.#beforeReset === null ? 'Reset' : 'Undo';

    // A screen reader speaks every change.
    const status = element('span', {}, ...said);
    if (status.textContent !== this.#status.textContent) this.#status.replaceChildren(...status.childNodes);
  }

  #state() {
    if (this.#progress) return ['running', this.#progress];
    if (this.#remark.length) return ['remark', ...this.#remark];
    if (this.isStale) {
      const isOwn = this.result.basis.own !== fingerprint(this.source);
      return ['stale', isOwn ? 'Stale: changed since it last ran.' : 'Stale: a cell above has changed.'];
    }
    if (!this.result?.live) return ['idle'];
    if (this.result.failed) return ['failed'];
    return ['done', this.result.html ? 'Done.' : 'Done. It has nothing to show.'];
  }

  #changed() {
    this.stopped = false;
    this.#beforeReset = null;
    this.#remark = [];
    this.#notebook.changed(this);
  }

  #stop() {
    this.runButton.focus();
    this.#notebook.stop();
  }

  #reset() {
    const [former, undone] = [{ source: this.source, result: this.result }, this.#beforeReset];
    const wanted = undone ?? { source: this.original, result: this.stored };
    this.#editor.replace(0, this.source.length, wanted.source);
    this.#beforeReset = undone ? null : former;
    this.show(wanted.result);
    this.#notebook.changed(this);
    this.#notebook.report(this, wanted.result);
    this.resetButton.focus();
  }
}
