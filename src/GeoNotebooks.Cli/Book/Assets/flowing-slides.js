// Lays out a lesson that has no written slides. A slide starts where a cell's metadata says so, and wherever the one before is full.
// Returns each slide with the cells and solutions that open over it.
function flowOntoSlides(stage) {
  const slides = [], folded = [], fontSize = parseFloat(getComputedStyle(stage).fontSize);
  let body, section = '';

  function add(parent, tag, className) {
    return parent.appendChild(element(tag, { className }));
  }

  function newSlide() {
    if (body && !body.children.length) return;
    slides.push(addSlide(stage, section));
    body = slides.at(-1).querySelector('.body');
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

  document.querySelectorAll('#pieces > div').forEach(layOut);
  return slides.map(frame => ({ frame, folds: folded.filter(([, block]) => frame.contains(block)).map(([content]) => content) }));
}
