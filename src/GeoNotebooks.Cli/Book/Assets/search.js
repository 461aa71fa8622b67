// The search box in the header. Its index is loaded at the first letter.

const MOST_HITS = 20;

// Without case or accents, so that "releve" finds "Relèvement". The length stays, for the excerpt.
const folded = text => text.replace(/[^\0-\x7f]/g, letter => letter.normalize('NFD')[0]).toLowerCase();

// A section's code comes after its prose, and counts for less.
function searchable(entry) {
  const text = `${entry.text} ${entry.code}`.trim();
  return { ...entry, text, proseLength: entry.text.length, foldedHeading: folded(entry.heading), foldedText: folded(text) };
}

function scoreOf(entry, terms) {
  const phrase = terms.join(' ');
  let score = entry.foldedHeading === phrase ? 100 : 0;
  if (entry.foldedHeading.includes(phrase)) score += 20;
  if (entry.foldedText.includes(phrase)) score += 5;
  for (const term of terms) {
    const inHeading = entry.foldedHeading.includes(term);
    if (!inHeading && !entry.foldedText.includes(term)) return 0;
    const timesInProse = entry.foldedText.slice(0, entry.proseLength).split(term).length - 1;
    score += (inHeading ? 10 : 1) + 2 * Math.min(timesInProse, 5);
  }
  return score;
}

function excerptOf(entry, terms) {
  const term = [terms.join(' '), ...terms].find(term => entry.foldedText.includes(term));
  if (!term) return [entry.text.slice(0, 150)];
  const at = entry.foldedText.indexOf(term);
  const [from, end] = [at < 90 ? 0 : entry.text.indexOf(' ', at - 60) + 1, at + term.length];
  const after = entry.text.slice(end, end + 110) + (end + 110 < entry.text.length ? '…' : '');
  return [(from ? '…' : '') + entry.text.slice(from, at), element('mark', {}, entry.text.slice(at, end)), after];
}

function hitsFor(query, entries) {
  const terms = folded(query).split(/\s+/).filter(Boolean);
  const item = ({ entry }) => {
    const place = entry.page === entry.heading ? '' : entry.page;
    const parts = [element('b', {}, entry.heading), ' ', element('small', {}, place), element('span', {}, ...excerptOf(entry, terms))];
    return element('li', {}, element('a', { href: entry.link }, ...parts));
  };
  const scored = entries.map(entry => ({ entry, score: scoreOf(entry, terms) })).filter(hit => hit.score > 0);
  return scored.sort((a, b) => b.score - a.score).slice(0, MOST_HITS).map(item);
}

function searchBox() {
  const input = element('input', { type: 'search', placeholder: 'Search', 'aria-label': 'Search the book', autocomplete: 'off' });
  const [summary, list] = [element('p', { role: 'status' }), element('ol')];
  const hits = element('div', { className: 'hits', hidden: true }, summary, list);
  const box = element('div', { className: 'search', role: 'search' }, input, hits);
  let index;

  async function search() {
    hits.hidden = !input.value.trim();
    if (hits.hidden) return;
    try {
      const entries = await (index ??= loadData('search-index.js').then(entries => entries.map(searchable)));
      list.replaceChildren(...hitsFor(input.value, entries));
      summary.textContent = list.children.length ? `Best matches: ${list.children.length}` : `Nothing in the book matches "${input.value}".`;
    } catch (fault) {
      index = null;
      summary.textContent = fault.message;
    }
  }

  input.oninput = input.onfocus = search;
  box.onkeydown = event => {
    const stops = [input, ...list.querySelectorAll('a')];
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: event.target === input ? 1 : 0 }[event.key];
    if (step) {
      event.preventDefault();
      stops[stops.indexOf(event.target) + step]?.focus();
    } else if (event.key === 'Escape') {
      input.focus();
      hits.hidden = true;
    }
  };
  list.onclick = () => (hits.hidden = true);
  for (const kind of ['pointerdown', 'focusin']) addEventListener(kind, ({ target }) => (hits.hidden ||= !box.contains(target)));
  return box;
}
