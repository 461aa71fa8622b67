// Lays out the slides that a lesson has written for itself. Nothing runs on to another slide, and no lettering goes under 18 px.

// The first size also enlarges formulas.
const TEXT_SIZES = [31, 30, 28, 26, 24, 22, 20];
const NARROWEST_WORDS = 300;
const SLIDER_HEIGHT = 32;

// A compact figure is 400 px wide with lettering of 14, which reaches 18 at the least of these widths.
const FIGURE_WIDTHS = { least: 516, ample: 600, most: 760, step: 12 };

function writeSlides(stage) {
  let section = '';
  return [...document.querySelectorAll('#pieces > div')].map((piece, index) => {
    const [words, shown, notes, cells] = piece.children;
    const titles = [...notes.querySelectorAll('h1, h2')].map(title => title.textContent);
    if (titles.length && notes.textContent.trimStart().startsWith(titles[0])) section = titles[0];
    const frame = addSlide(stage, section);
    const heading = words.querySelector('h1, h2, h3') ?? element('h2', {}, section);
    section = titles.at(-1) ?? section;
    heading.removeAttribute('id');
    frame.classList.toggle('asking', 'question' in piece.dataset);
    for (const choice of words.querySelectorAll('details')) choice.setAttribute('name', `choice-${index}`);
    shown.dataset.compact = '';

    // A formula that goes with a figure or table has the whole width above it.
    const banner = element('div', { className: 'banner' }, ...(shown.children.length ? words.querySelectorAll(':scope > .formula') : []));
    frame.querySelector('.body').append(heading, element('div', { className: 'content' }, banner, shown, words));
    if (!words.children.length) words.replaceChildren();
    return { frame, notes, folds: [...cells.querySelectorAll(':scope > :not([hidden]) :is(.cell, .solution)')] };
  });
}

function contentFits(content) {
  const scrolls = part => part.scrollWidth > part.clientWidth + 1;
  if ([...content.querySelectorAll('.geonb-table')].some(scrolls)) return false;

  const room = content.getBoundingClientRect();
  const isInside = part => {
    const box = part.getBoundingClientRect();
    return box.bottom <= room.bottom + 0.5 && box.right <= room.right + 0.5 && !scrolls(part);
  };
  const words = content.querySelector('.words');
  return [...content.children].every(isInside) && (!words.children.length || words.offsetWidth >= NARROWEST_WORDS);
}

// The chart is not drawn yet, so its height comes from its proportions.
function sizeFigure(figure, width) {
  const chart = (figure.spec ??= JSON.parse(figure.dataset.chart));
  const wide = chart.frames[0].layout;
  const [across, down] = figure.dataset.compactSize?.split(' ') ?? [wide.width, wide.height];
  figure.style.width = width + 'px';
  figure.style.height = (width * down) / across + (chart.stops.length ? SLIDER_HEIGHT : 0) + 'px';
}

// From the most to the least generous. A figure's size, and a table's unbroken rows, count before the size of the words.
function* arrangements(content) {
  const hasFigure = content.querySelector('.geonb-figure') !== null;
  const canPair = [...content.querySelectorAll('.shown, .words')].every(part => part.children.length);
  const { least, ample, most, step } = FIGURE_WIDTHS;
  const forFigure = [{ width: ample, sizes: TEXT_SIZES.slice(2, 5) }, { width: least, sizes: TEXT_SIZES.slice(3), wraps: true }];
  const forText = [{ width: 0, sizes: TEXT_SIZES.slice(0, -1) }, { width: 0, sizes: TEXT_SIZES, wraps: true }];
  for (const { width, sizes, wraps = false } of hasFigure ? forFigure : forText) {
    for (const size of sizes) {
      for (const beside of canPair ? [hasFigure, !hasFigure] : [false]) yield { size, beside, width, wraps, most, step };
    }
  }
}

function fitSlide({ frame }) {
  const content = frame.querySelector('.content');
  const figures = content.querySelectorAll('.geonb-figure[data-chart]');
  const setWidth = width => figures.forEach(figure => sizeFigure(figure, width));
  const arrange = ({ size, beside, width, wraps }) => {
    content.style.fontSize = size + 'px';
    content.classList.toggle('beside', beside);
    content.classList.toggle('unwrapped', !wraps);
    content.classList.toggle('roomy', size > TEXT_SIZES[1]);
    setWidth(width);
    return contentFits(content);
  };

  // A question must fit with its longest reason showing.
  const choices = [...content.querySelectorAll('details')];
  const chosen = choices.find(choice => choice.open);
  choices.sort((a, b) => b.textContent.length - a.textContent.length)[0]?.setAttribute('open', '');

  const all = [...arrangements(content)];
  const best = all.find(arrange);
  if (!best) arrange(all.at(-2) ?? all.at(-1));
  let width = best?.width ?? 0;
  while (width && width < best.most && arrange({ ...best, width: width + best.step })) width += best.step;
  if (best) arrange({ ...best, width });
  for (const choice of choices) choice.open = choice === chosen;
}
