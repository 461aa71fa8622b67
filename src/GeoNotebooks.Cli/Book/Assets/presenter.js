// The presenter's view is the same deck in a second window, beside the notes. Each window tells the other where it is.
class Presenter {
  static isThisWindow = location.search === '?presenter';

  #slides;
  #partner = Presenter.isThisWindow ? opener : null;
  #started = Date.now();
  #clock = element('span');
  #ahead = element('span');
  #notes = element('div');

  constructor(slides, follow) {
    this.#slides = slides;
    addEventListener('message', ({ data, source }) => {
      if (source && source === this.#partner) follow(data);
    });
    if (!Presenter.isThisWindow) return;

    const ahead = element('p', { className: 'ahead' }, this.#clock, this.#ahead);
    document.body.append(element('aside', { className: 'presenter', tabIndex: 0, 'aria-label': 'Notes' }, ahead, this.#notes));
    this.#tick();
    setInterval(() => this.#tick(), 10000);
  }

  open() {
    if (Presenter.isThisWindow) return;
    this.#partner = window.open(`?presenter${location.hash}`, 'presenter', 'width=1200,height=640');
  }

  // A page opened from a disk has no origin to name. Only numbers are sent.
  tell(position) {
    this.#partner?.postMessage(position, '*');
  }

  showNotes(index) {
    if (!Presenter.isThisWindow) return;
    const notes = this.#slides[index].notes;
    const following = this.#slides[index + 1]?.frame.querySelector('h1, h2, h3');
    this.#ahead.textContent = following ? `Next: ${following.textContent}` : '';
    this.#notes.replaceChildren(notes?.children.length ? notes : element('p', {}, 'This slide has no notes.'));
    this.#notes.parentElement.scrollTop = 0;
  }

  #tick() {
    this.#clock.textContent = `${Math.floor((Date.now() - this.#started) / 60000)} min · `;
  }
}
