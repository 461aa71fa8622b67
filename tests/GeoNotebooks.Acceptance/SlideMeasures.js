// What is wrong with the slide on show, as a room would see it. figureFaults is the function of FigureMeasures.js.
(figureFaults) => {
  const LEAST_PX = 18, MOST_WORDS = 44, LEAST_WORDS = 12, MOST_HEADING_WORDS = 13;
  const slide = document.querySelector('.slide.current');
  const body = slide.querySelector('.body');
  const scale = slide.getBoundingClientRect().width / slide.offsetWidth;
  const faults = [];

  const wordsIn = part => {
    const copy = part.cloneNode(true);
    copy.querySelectorAll('.formula, table, details > p').forEach(inner => inner.remove());
    copy.querySelectorAll('math').forEach(formula => formula.replaceWith('x'));
    return copy.textContent.split(/\s+/).filter(word => /[\p{L}\d]/u.test(word)).length;
  };
  const heading = body.querySelector(':scope > h1, :scope > h2');
  const isQuestion = slide.matches('.asking');
  const words = wordsIn(body.querySelector('.words')) + (isQuestion ? wordsIn(heading) : 0);
  if (!heading || wordsIn(heading) === 0) faults.push('has no heading');
  else if (!isQuestion && wordsIn(heading) > MOST_HEADING_WORDS) faults.push(`has a heading of ${wordsIn(heading)} words`);
  if (words > MOST_WORDS) faults.push(`has ${words} words`);
  if (words < LEAST_WORDS && !body.querySelector('.geonb-figure, table, .formula, details')) faults.push('is nearly empty');
  if (/\b(previous|next|last) slide\b|\b(table|figure|cell|formula|map|chart) above\b/i.test(body.innerText)) faults.push('points elsewhere');

  const texts = document.createTreeWalker(slide, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const part = texts.currentNode.parentElement;
    const isRead = texts.currentNode.data.trim() && part.checkVisibility() && !part.closest('svg');
    const size = scale * parseFloat(getComputedStyle(part).fontSize);
    if (isRead && size < LEAST_PX - 0.01) faults.push(`has lettering of ${size.toFixed(1)} px: ${texts.currentNode.data.slice(0, 30)}`);
  }

  const room = body.getBoundingClientRect();
  const overflows = () =>
    [...body.querySelectorAll('h1, h2, p, li, pre, table, math, label > *, details, .geonb-figure')]
      .filter(part => part.checkVisibility())
      .map(part => part.getBoundingClientRect())
      .some(box => box.right > room.right + 1 || box.bottom > room.bottom + 1 || box.left < room.left - 1);
  if (overflows()) faults.push('overflows');
  for (const choice of body.querySelectorAll('details')) {
    choice.open = true;
    if (overflows()) faults.push('overflows with a reason showing');
    choice.open = false;
  }

  for (const figure of body.querySelectorAll('.geonb-figure')) faults.push(...figureFaults(figure, LEAST_PX));
  return [...new Set(faults)];
}
