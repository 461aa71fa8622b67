// The reader's work on one page, kept in the browser in the format geonb-work/1 (docs/book.md describes it).

const WORK_FORMAT = 'geonb-work/1';

// The value under a key, or null if there is none or the browser keeps nothing.
function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(`${WORK_FORMAT}:${key}`));
  } catch {
    return null;
  }
}

// Whether it could be kept. Null forgets it.
function remember(key, value) {
  try {
    if (value === null) localStorage.removeItem(`${WORK_FORMAT}:${key}`);
    else localStorage.setItem(`${WORK_FORMAT}:${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

class Work {
  // Results are kept only if small, since a browser gives the whole book some 5 MB.
  static #LARGEST_RESULT = 20000;
  #key;

  constructor(page) {
    this.#key = 'cells:' + page;
  }

  // The saved entry of each cell that has one, and those whose cell is no longer in the lesson.
  match(cells) {
    const left = new Set(this.#entries());
    const found = new Map();
    const likenesses = [
      (entry, cell) => entry.id === cell.id && entry.original === cell.original,
      (entry, cell) => entry.exercise && entry.exercise === cell.exercise,
      (entry, cell) => entry.original === cell.original,
    ];
    for (const alike of likenesses) {
      for (const cell of cells.filter(cell => !found.has(cell))) {
        const entry = [...left].find(entry => alike(entry, cell));
        if (left.delete(entry)) found.set(cell, entry);
      }
    }
    return { found, orphans: [...left] };
  }

  // Only one cell's entry is written, so that a second tab on the lesson loses nothing. Returns whether it could be kept.
  save(cell) {
    const entries = this.#without(cell.entry, cell);
    const { id, exercise, original, source, stopped } = cell;
    cell.entry = cell.edited ? { id, exercise, original, source, stopped } : null;
    if (!cell.entry) return this.#write(entries);
    const isSmall = cell.result?.live && JSON.stringify(cell.result).length <= Work.#LARGEST_RESULT;
    return (isSmall && this.#write([...entries, { ...cell.entry, result: cell.result }])) || this.#write([...entries, cell.entry]);
  }

  discard(entry) {
    this.#write(this.#without(entry));
  }

  #entries() {
    const entries = recall(this.#key);
    return Array.isArray(entries) ? entries.filter(entry => typeof entry?.source === 'string') : [];
  }

  #without(...cells) {
    return this.#entries().filter(entry => !cells.some(cell => entry.id === cell?.id && entry.original === cell.original));
  }

  #write(entries) {
    return remember(this.#key, entries.length ? entries : null);
  }
}
