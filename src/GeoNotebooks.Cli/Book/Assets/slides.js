// Shows a deck: its size, its keys, and the code that opens over a slide.

const stage = document.getElementById('stage');
const isWritten = stage.matches('.written');
let slides = [];
let current = 0;
let presenter;

function addSlide(parent, section) {
  const bar = element('div', { className: 'bar' }, element('span', { className: 'section' }, section));
  return parent.appendChild(element('section', { className: 'slide' }, element('div', { className: 'body' }), bar));
}

const onSlide = selector => [...slides[current].frame.querySelectorAll(selector)];

function closePanels() {
  for (const panel of stage.querySelectorAll('.panel')) panel.hidden = true;
}

// Opens the first of these panels, then each following one, then none.
function cyclePanels(panels) {
  const following = panels[panels.findIndex(panel => !panel.hidden) + 1];
  closePanels();
  if (following) following.hidden = false;
}

// Code and solutions open over the slide, so they take no room on it.
function addPanels({ frame, folds }) {
  const panels = { Code: [], Solution: [] };
  for (const content of folds) {
    const isCode = content.matches('.cell');
    const panel = element('div', { className: 'panel', hidden: true, tabIndex: 0 }, ...(isCode ? [content] : [...content.children].slice(1)));
    panel.querySelector('details.code')?.setAttribute('open', '');
    panels[isCode ? 'Code' : 'Solution'].push(frame.appendChild(panel));
  }
  for (const [name, ofKind] of Object.entries(panels).filter(([, ofKind]) => ofKind.length)) {
    const label = ofKind.length > 1 ? `${name} (${ofKind.length})` : name;
    frame.querySelector('.bar').append(barButton(label, () => cyclePanels(ofKind), 'C'));
  }
}

// It gives up the focus, so that Space goes on turning slides.
function barButton(text, action, key) {
  const press = event => {
    action();
    event.currentTarget.blur();
  };
  return button(text, press, { title: `Key: ${key}` });
}

function finishBar({ frame }, index) {
  const bar = frame.querySelector('.bar');
  if (isWritten && !Presenter.isThisWindow) bar.append(barButton('Notes', () => presenter.open(), 'N'));
  bar.append(element('a', { href: stage.dataset.lesson }, 'Lesson'));
  bar.append(barButton('←', back, '← or Page Up'), element('span', {}, `${index + 1} / ${slides.length}`), barButton('→', next, '→ or Page Down'));
}

function show(index, revealed) {
  current = Math.max(0, Math.min(slides.length - 1, index));
  closePanels();
  slides.forEach(({ frame }, i) => frame.classList.toggle('current', i === current));
  for (const block of onSlide('[data-fragment], [data-fragment] ~ *')) block.classList.toggle('pending', !revealed);
  history.replaceState(null, '', '#' + (current + 1));
  presenter.showNotes(current);
}

function next() {
  const pending = onSlide('.pending');
  if (!pending.length && current < slides.length - 1) return show(current + 1);
  const following = pending.findIndex((block, i) => i > 0 && 'fragment' in block.dataset);
  for (const block of following < 0 ? pending : pending.slice(0, following)) block.classList.remove('pending');
}

function back() {
  show(current - 1, true);
}

const sliderOnSlide = () => onSlide('.body input[type=range]')[0];

function setSlider(stop) {
  const slider = sliderOnSlide();
  if (!slider || Number(slider.value) === stop) return;
  slider.value = stop;
  slider.oninput();
}

function moveSlider(step) {
  if (sliderOnSlide()) setSlider(Number(sliderOnSlide().value) + step);
  else if (step < 0) next();
  else back();
}

function tellPosition() {
  const choice = onSlide('.body details').findIndex(each => each.open);
  presenter.tell({ index: current, stop: Number(sliderOnSlide()?.value), choice });
}

function followPosition({ index, stop, choice }) {
  if (index !== current) show(index, true);
  if (Number.isFinite(stop)) setSlider(stop);
  onSlide('.body details').forEach((each, i) => (each.open = i === choice));
}

const keys = {
  ArrowRight: next,
  PageDown: next,
  ' ': next,
  ArrowLeft: back,
  PageUp: back,
  Backspace: back,
  Home: () => show(0),
  End: () => show(slides.length, true),
  ArrowUp: () => moveSlider(1),
  ArrowDown: () => moveSlider(-1),
  c: () => cyclePanels(onSlide('.panel')),
  n: () => presenter.open(),
  f: () => (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()),
  Escape: closePanels,
};

function onKey(event) {
  const action = keys[event.key.length === 1 ? event.key.toLowerCase() : event.key];

  // Typing in a cell, or pressing one of its buttons, turns no slide.
  const isForCell = event.target.matches('textarea') || (event.key === ' ' && event.target.matches('button'));
  if (isForCell && event.key === 'Escape') event.target.blur();
  if (!action || isForCell || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
}

// Written slides take the screen's shape, from 4:3 to 16:9.
function fitStage() {
  const room = Presenter.isThisWindow ? innerWidth / 2 : innerWidth;
  if (isWritten) {
    stage.style.height = '768px';
    stage.style.width = Math.max(1024, Math.min(1366, Math.round((768 * room) / innerHeight))) + 'px';
    stage.style.transform = '';
    slides.forEach(fitSlide);
  }
  const scale = Math.min(room / stage.offsetWidth, innerHeight / stage.offsetHeight);
  const [left, top] = [(room - scale * stage.offsetWidth) / 2, (innerHeight - scale * stage.offsetHeight) / 2];
  stage.style.transform = `translate(${left}px, ${top}px) scale(${scale})`;
}

function startDeck() {
  slides = isWritten ? writeSlides(stage) : flowOntoSlides(stage);
  if (!slides.length) return;
  presenter = new Presenter(slides, followPosition);
  slides.forEach(addPanels);
  slides.forEach(finishBar);
  slides[0].frame.querySelector('.section').textContent = '↑ ↓ slider · C code · N notes · F full screen';

  const showAddressed = () => show((Number(location.hash.slice(1)) || 1) - 1);
  fitStage();
  showAddressed();
  addEventListener('resize', fitStage);
  addEventListener('hashchange', showAddressed);
  addEventListener('keydown', onKey);

  // After the event's own effect, such as a choice that opens.
  for (const kind of ['keydown', 'click', 'input']) addEventListener(kind, () => setTimeout(tellPosition));

  // The charts are drawn only now, in their final places.
  document.body.append(element('script', { src: 'figure.js' }));
  stage.dispatchEvent(new Event('laid-out'));
  stage.dataset.ready = '';
}

addEventListener('load', () => document.fonts.ready.then(startDeck));
