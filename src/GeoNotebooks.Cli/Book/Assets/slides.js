// Lays a lesson's cells out as slides. A slide starts where the metadata says so, and wherever the one before is full.
(function () {
  const stage = document.getElementById('stage'), slides = [], folded = [], fontSize = parseFloat(getComputedStyle(stage).fontSize);
  let body, section = '', current = 0;

  function add(parent, tag, className, text) {
    return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent: text || '' }));
  }

  function newSlide() {
    if (body && !body.children.length) return;
    const slide = add(stage, 'section', 'slide');
    body = add(slide, 'div', 'body');
    add(add(slide, 'div', 'bar'), 'span', 'section', section);
    slides.push(slide);
  }

  const isHeading = block => block && /^H\d$/.test(block.firstElementChild?.tagName);
  const overflow = () => body.lastElementChild.getBoundingClientRect().bottom - body.getBoundingClientRect().bottom;
  const fits = () => overflow() <= 0 && body.scrollWidth <= body.clientWidth;

  // Whether the block can be made to fit at no less than this share of its natural size.
  function shrink(block, least) {
    const figure = block.querySelector('.geonb-figure');
    for (let share = 1; share >= least - 0.001; share -= 0.025) {
      if (figure) figure.style.width = 1120 * share + 'px'; else block.style.fontSize = share * fontSize + 'px';
      if (fits()) return true;
    }
    return false;
  }

  // What to notice in a figure or table belongs on its slide: beside it, if there is no room below.
  function placeBeside(block) {
    const shown = block.previousElementSibling, figure = shown?.querySelector('.geonb-figure'), width = figure?.style.width;
    if (!shown?.querySelector('.geonb-figure, .geonb table')) return false;
    const remarks = shown.querySelector(':scope > .remarks') ?? add(shown, 'div', 'remarks');
    const fitsBeside = () => {
      if (figure) figure.style.width = Math.min(790, parseFloat(width)) + 'px';
      return remarks.clientWidth >= 330 && shrink(remarks, 0.78);
    };
    shown.classList.add('pair');
    block.style.fontSize = '';
    remarks.append(block);
    if (fitsBeside()) return true;

    // Failing that, both move to a slide of their own, if they fit there.
    const home = body;
    if (remarks.children.length === 1 && shown.offsetTop >= 200) {
      newSlide();
      body.append(shown);
      if (fitsBeside()) return true;
      unpair();
      if (fits()) return true;
      slides.pop().remove();
      (body = home).append(shown, block);
      return false;
    }

    unpair();
    return false;

    function unpair() {
      body.append(block);
      if (remarks.children.length) { block.remove(); shrink(remarks, 0.78); body.append(block); return; }
      remarks.remove();
      shown.classList.remove('pair');
      if (figure) figure.style.width = width;
    }
  }

  function place(block) {
    const isFigure = block.querySelector('.geonb-figure'), isProse = /^(P|H\d|BLOCKQUOTE)$/.test(block.firstElementChild?.tagName);
    body.append(block);
    // It is worth shrinking further, rather than leave a heading and one sentence alone.
    const nearTop = block.offsetTop < 200;
    if (shrink(block, isProse ? 1 : isFigure ? (nearTop ? 0.6 : 0.7) : nearTop ? 0.75 : 0.8)) return;
    if (block.matches('.remark') && placeBeside(block)) return;

    // A heading stays with what follows it.
    const before = [...body.children].slice(0, -1);
    if (before.some(other => !isHeading(other))) {
      const heading = isHeading(before.at(-1)) ? [before.at(-1)] : [];
      newSlide();
      body.append(...heading, block);
    }

    const rows = [...block.querySelectorAll('tbody > tr, :scope > * > li')];
    if (shrink(block, rows.length > 2 ? 0.75 : 0.2)) return;
    const rest = block.cloneNode(true), copies = rest.querySelectorAll('tbody > tr, :scope > * > li');
    block.querySelectorAll('.geonb-note').forEach(note => note.remove());
    let kept = rows.length;
    while (kept > 1 && overflow() > 0) rows[--kept].remove();
    if (kept === rows.length) block.replaceChildren(...rest.childNodes);
    if (!fits()) shrink(block, 0.2);
    if (kept < rows.length) {
      copies.forEach((row, i) => i < kept && row.remove());
      rest.querySelector('ol')?.setAttribute('start', kept + 1);
      newSlide();
      place(rest);
    }
  }

  // Code and solutions open over the slide, so they take no room on it.
  function fold([content, block]) {
    const slide = block.closest('.slide'), panel = add(slide, 'div', 'panel'), isCode = content.matches('.cell');
    const button = add(slide.querySelector('.bar'), 'button', 'fold', isCode ? 'Code' : 'Solution');
    panel.append(...(isCode ? [content] : [...content.children].slice(1)));
    panel.querySelector('details.code')?.setAttribute('open', '');
    panel.hidden = true;
    panel.tabIndex = 0;
    button.onclick = () => { const open = panel.hidden; closePanels(); panel.hidden = !open; button.blur(); };
  }

  const closePanels = () => stage.querySelectorAll('.panel').forEach(panel => panel.hidden = true);

  // Each paragraph, figure, or table with its title and notes.
  function blocksOf(element) {
    const blocks = [], parts = element.querySelector(':scope > .geonb')?.children;
    for (const part of parts ? [...parts] : [element]) {
      const joins = part.matches('.geonb-note') || blocks.at(-1)?.querySelector('.geonb-title:last-child');
      if (!joins) blocks.push(document.createElement('div'));
      (parts ? blocks.at(-1).querySelector('.geonb') ?? add(blocks.at(-1), 'div', 'output geonb') : blocks.at(-1)).append(part);
    }
    return blocks;
  }

  // A cell's stored outputs go on the slide. What it gives when run in class shows beside its code.
  function layOut(piece) {
    const type = piece.dataset.slide, folds = [...piece.querySelectorAll('.cell, .solution')];
    if (type === 'skip' || type === 'notes') return;
    let comments = type === '-' && !folds.length;
    section = piece.querySelector('h1, h2')?.textContent ?? section;
    if (!body || type === 'slide' || type === 'subslide') newSlide();
    const shown = [...(piece.querySelector('.outputs') ?? piece).children];
    shown.forEach(part => part.remove());
    shown.flatMap(blocksOf).forEach((block, i) => {
      block.classList.toggle('remark', comments &&= block.firstElementChild.matches('p, ul, blockquote'));
      place(block);
      if (type === 'fragment' && i === 0 && body.children.length > 1) block.dataset.fragment = '';
      folded.push(...folds.splice(0).map(content => [content, block]));
    });
    folded.push(...folds.map(content => [content, body]));
  }

  function show(index, revealed) {
    current = Math.max(0, Math.min(slides.length - 1, index));
    closePanels();
    slides.forEach((slide, i) => slide.classList.toggle('current', i === current));
    slides[current].querySelectorAll('[data-fragment], [data-fragment] ~ *').forEach(block => block.classList.toggle('pending', !revealed));
    history.replaceState(null, '', '#' + (current + 1));
  }

  function next() {
    let block = slides[current].querySelector('.pending');
    if (!block && current < slides.length - 1) return show(current + 1);
    for (let first = true; block && (first || !('fragment' in block.dataset)); block = block.nextElementSibling, first = false) block.classList.remove('pending');
  }

  function slide(step) {
    const slider = slides[current].querySelector('input[type=range]');
    if (!slider) return step < 0 ? next() : show(current - 1, true);
    slider.value = +slider.value + step;
    slider.oninput();
  }

  function cycleCode() {
    const panels = [...slides[current].querySelectorAll('.panel')], following = panels[panels.findIndex(panel => !panel.hidden) + 1];
    closePanels();
    if (following) following.hidden = false;
  }

  const back = () => show(current - 1, true);
  const keys = {
    ArrowRight: next, PageDown: next, ' ': next, ArrowLeft: back, PageUp: back, Backspace: back, Home: () => show(0), End: () => show(slides.length, true),
    ArrowUp: () => slide(1), ArrowDown: () => slide(-1), c: cycleCode, Escape: closePanels,
    f: () => document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen(),
  };

  addEventListener('load', () => document.fonts.ready.then(() => {
    document.querySelectorAll('#pieces > div').forEach(layOut);
    folded.forEach(fold);
    slides.forEach((each, i) => {
      const bar = each.querySelector('.bar');
      Object.assign(add(bar, 'a', '', 'Lesson'), { href: stage.dataset.lesson });
      Object.assign(add(bar, 'button', '', '←'), { onclick: back, title: 'Previous: ← or Page Up' });
      add(bar, 'span', '', `${i + 1} / ${slides.length}`);
      Object.assign(add(bar, 'button', '', '→'), { onclick: next, title: 'Next: → or Page Down' });
    });
    if (slides.length) slides[0].querySelector('.section').textContent = '→ next   ← back   ↑ ↓ slider   C code   F full screen'.replace(/ {3}/g, ' · ');
    (onresize = () => stage.style.transform = `scale(${Math.min(innerWidth / 1280, innerHeight / 720)})`)();
    (onhashchange = () => show((+location.hash.slice(1) || 1) - 1))();
    onkeydown = event => {
      const action = keys[event.key.length === 1 ? event.key.toLowerCase() : event.key];
      // Typing in a cell, or pressing one of its buttons, turns no slide.
      const isForCell = event.target.matches('textarea') || (event.key === ' ' && event.target.matches('button'));
      if (isForCell && event.key === 'Escape') event.target.blur();
      if (!action || isForCell || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action();
    };

    // The charts are drawn only now, in their final places.
    add(document.body, 'script', '').src = 'figure.js';
    stage.dispatchEvent(new Event('laid-out'));
    stage.dataset.ready = '';
  }));
})();
