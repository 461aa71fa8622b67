// The list that opens after a dot, or on Ctrl+Space: the names that may come next, and a line about the chosen one.
class Suggestions {
  static #count = 0;
  #editor;
  #complete;
  #list = element('ul', { role: 'listbox', 'aria-label': 'Suggestions', id: `suggestions-${++Suggestions.#count}` });
  #about = element('p', { className: 'about', 'aria-live': 'polite' });
  #box = element('div', { className: 'suggestions' }, this.#list, this.#about);

  // The text before the word that is being completed, with the names once they have come; null when closed.
  #asked = null;
  #shown = [];
  #chosen = 0;
  #accepting = false;

  constructor(editor, complete) {
    this.#editor = editor;
    this.#complete = complete;
    editor.area.setAttribute('aria-autocomplete', 'list');
    editor.area.addEventListener('blur', () => this.close());
    editor.area.addEventListener('click', () => this.close());

    // The focus stays in the editor.
    this.#box.onmousedown = event => event.preventDefault();
  }

  follow(typing) {
    if (this.#accepting) return;
    const { before } = this.#atCaret();
    if (this.#asked?.before === before) return this.#show();
    this.close();
    const afterValue = /(?:[\p{L}_][\p{L}\p{N}_]*|[)\]"?])\s*\.$/u.test(before);
    if (afterValue && typing.inputType?.startsWith('insert') && kindsOf(before).at(-1) === '') this.#ask();
  }

  // Whether the key was meant for the list.
  takes(event) {
    if (event.key === ' ' && event.ctrlKey) {
      this.#ask();
      return true;
    }
    if (/^(ArrowLeft|ArrowRight|Home|End)$/.test(event.key)) this.close();
    if (!this.#box.isConnected) return false;
    if (event.key === 'Escape') {
      event.stopPropagation();
      this.close();
      return true;
    }
    if (!this.#shown.length) {
      if (/^Arrow/.test(event.key)) this.close();
      return false;
    }
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      this.#choose((this.#chosen + (event.key === 'ArrowDown' ? 1 : this.#shown.length - 1)) % this.#shown.length);
      return true;
    }

    // Once the name is typed in full, Enter means a new line.
    const isTyped = this.#shown[this.#chosen].name === this.#atCaret().word;
    if (isTyped || event.shiftKey || !/^(Enter|Tab)$/.test(event.key)) return false;
    this.#accept(this.#chosen);
    return true;
  }

  close() {
    this.#asked = null;
    this.#hide();
  }

  #hide() {
    this.#box.remove();
    this.#editor.area.removeAttribute('aria-activedescendant');
    this.#editor.area.removeAttribute('aria-controls');
  }

  #atCaret() {
    const typed = this.#editor.source.slice(0, this.#editor.area.selectionStart);
    const word = typed.split('\n').at(-1).match(/[\p{L}\p{N}_]*$/u)[0];
    return { before: typed.slice(0, typed.length - word.length), word };
  }

  async #ask() {
    const { before, word } = this.#atCaret();
    const asked = (this.#asked = { before });
    this.#show();
    asked.names = await this.#complete(before + word, () => asked === this.#asked).catch(() => []);
    if (asked === this.#asked) this.#show();
  }

  #show() {
    const { before, word } = this.#atCaret();
    const names = this.#asked.names;
    const matching = test => names?.filter(({ name }) => test(name.toLowerCase().indexOf(word.toLowerCase()))) ?? [];
    this.#shown = [...matching(at => at === 0), ...matching(at => at > 0)];
    if (names && !this.#shown.length) return this.#hide();

    const option = ({ name }, index) =>
      element('li', { role: 'option', id: `${this.#list.id}-${index}`, onclick: () => this.#accept(index) }, name);
    this.#list.replaceChildren(...this.#shown.map(option));
    this.#list.hidden = !names;
    this.#about.textContent = 'Looking for names…';
    this.#editor.element.append(this.#box);
    const { left, top } = this.#editor.placeOf(Math.max(0, before.length - 1));
    this.#box.style.top = top + 2 + 'px';
    this.#box.style.left = Math.max(0, Math.min(left, this.#editor.element.offsetWidth - this.#box.offsetWidth)) + 'px';
    if (names) this.#choose(Math.max(0, this.#shown.findIndex(({ name }) => name === word)));
  }

  #choose(index) {
    this.#chosen = index;
    for (const [i, option] of [...this.#list.children].entries()) option.setAttribute('aria-selected', i === index);
    const [option, { signature, summary }] = [this.#list.children[index], this.#shown[index]];
    this.#list.scrollTop = Math.min(option.offsetTop, Math.max(this.#list.scrollTop, option.offsetTop + option.offsetHeight - this.#list.clientHeight));
    this.#about.replaceChildren(element('code', {}, signature), summary);
    this.#editor.area.setAttribute('aria-controls', this.#list.id);
    this.#editor.area.setAttribute('aria-activedescendant', option.id);
  }

  #accept(index) {
    const { before, word } = this.#atCaret();
    this.#accepting = true;
    this.#editor.replace(before.length, before.length + word.length, this.#shown[index].name);
    this.#accepting = false;
    this.close();
  }
}
