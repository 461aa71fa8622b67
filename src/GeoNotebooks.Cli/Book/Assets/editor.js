// A textarea with invisible letters, over a coloured copy of its text. Tab is left to move the focus.
class Editor {
  #copy = element('pre', { 'aria-hidden': 'true' });

  constructor({ source, label, onChange, onRun, complete }) {
    this.area = element('textarea', { value: source, spellcheck: false, autocomplete: 'off', 'aria-label': label });
    this.area.setAttribute('autocapitalize', 'off');
    this.area.setAttribute('autocorrect', 'off');
    const scroller = element('div', { className: 'scroller' }, element('div', { className: 'sheet' }, this.#copy, this.area));
    this.element = element('div', { className: 'editor' }, scroller);
    const suggestions = new Suggestions(this, complete);

    this.area.addEventListener('input', event => {
      this.mark([]);
      onChange();
      suggestions.follow(event);
    });
    this.area.addEventListener('keydown', event => {
      if (event.isComposing) return;
      if (event.key === 'Enter' && (event.shiftKey || event.ctrlKey || event.metaKey)) {
        suggestions.close();
        onRun();
      } else if (!suggestions.takes(event)) {
        if (event.key !== 'Enter') return;
        this.#breakLine();
      }
      event.preventDefault();
    });

    // The copy grows only after the browser has scrolled to the caret, and the two must stay in line.
    this.area.addEventListener('scroll', () => {
      scroller.scrollLeft += this.area.scrollLeft;
      this.area.scrollTo(0, 0);
    });
    this.mark([]);
  }

  get source() {
    return this.area.value;
  }

  mark(marks) {
    this.#copy.replaceChildren(...colouredLines(this.source, marks));
  }

  // As if typed, so that Ctrl+Z undoes it.
  replace(from, to, text) {
    this.area.focus({ preventScroll: true });
    this.area.setSelectionRange(from, to);
    if (text && document.execCommand('insertText', false, text)) return;
    this.area.setRangeText(text, from, to, 'end');
    this.area.dispatchEvent(new Event('input'));
  }

  // Where a character is drawn, in pixels from the editor's corner.
  placeOf(position) {
    const texts = document.createTreeWalker(this.#copy, NodeFilter.SHOW_TEXT);
    while (texts.nextNode() && position >= texts.currentNode.length) position -= texts.currentNode.length;
    const range = document.createRange();
    range.setStart(texts.currentNode, position);
    range.setEnd(texts.currentNode, position + 1);
    const [letter, frame] = [range.getBoundingClientRect(), this.element.getBoundingClientRect()];

    // A slide is scaled to the screen.
    const scale = frame.width / this.element.offsetWidth;
    return { left: (letter.right - frame.left) / scale, top: (letter.bottom - frame.top) / scale };
  }

  #breakLine() {
    const { selectionStart, selectionEnd } = this.area;
    const line = this.source.slice(0, selectionStart).split('\n').at(-1);
    const indent = line.match(/^ */)[0] + (line.trimEnd().endsWith('{') ? '    ' : '');
    this.replace(selectionStart, selectionEnd, '\n' + indent);
  }
}
