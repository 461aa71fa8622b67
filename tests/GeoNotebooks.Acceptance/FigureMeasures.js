// The faults in the lettering of a live .geonb-figure, as the browser has drawn it: at its present layout and stop of its slider.
(figure, leastPx) => {
  // Letters fill neither the top nor the bottom of their line's box. This is the part of the font's size that each leaves empty.
  const EMPTY_ABOVE = 0.15, EMPTY_BELOW = 0.05;
  // What rounding may add to a length on the screen, and take from a size.
  const SLACK = 0.5, SIZE_SLACK = 0.05;
  const LINES = '.scatterlayer .js-line, .scatterlayer .js-fill, .gridlayer path, .zerolinelayer path, .xlines-above, .ylines-above, '
    + '.shapelayer path, .annotation-arrow-g path';

  const plot = figure.querySelector('.js-plotly-plot');
  if (!plot || plot.getBoundingClientRect().width === 0) return ['the figure is not drawn'];

  const scaleOf = element => Math.hypot(element.getScreenCTM().a, element.getScreenCTM().b);
  const isShown = element => element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  const isAbove = (upper, lower) => Boolean(lower.compareDocumentPosition(upper) & Node.DOCUMENT_POSITION_FOLLOWING);
  const common = (a, b) => ({
    left: Math.max(a.left, b.left), right: Math.min(a.right, b.right), top: Math.max(a.top, b.top), bottom: Math.min(a.bottom, b.bottom),
  });
  const holds = (outer, inner) => inner.left >= outer.left - SLACK && inner.right <= outer.right + SLACK
    && inner.top >= outer.top - SLACK && inner.bottom <= outer.bottom + SLACK;

  function overlap(a, b) {
    const both = common(a, b);
    return both.right - both.left > SLACK && both.bottom - both.top > SLACK;
  }

  function alphaOf(element, paint) {
    const style = getComputedStyle(element);
    if (style[paint] === 'none') return 0;
    const channels = style[paint].match(/[\d.]+/g) ?? [];
    return Number(channels[3] ?? 1) * style[paint + 'Opacity'] * style.opacity;
  }

  function labelOf(text) {
    const size = parseFloat(getComputedStyle(text).fontSize) * scaleOf(text);
    const { left, right, top, bottom } = text.getBoundingClientRect();
    const isUpright = Math.abs(text.getScreenCTM().b) > Math.abs(text.getScreenCTM().a);
    const box = isUpright
      ? { left: left + EMPTY_ABOVE * size, right: right - EMPTY_BELOW * size, top, bottom }
      : { left, right, top: top + EMPTY_ABOVE * size, bottom: bottom - EMPTY_BELOW * size };
    const ground = text.closest('.annotation')?.querySelector('rect.bg');
    const backing = ground && alphaOf(ground, 'fill') === 1 ? ground.getBoundingClientRect() : null;
    const lines = [...text.querySelectorAll('tspan.line')].map(line => line.textContent);
    return { text, size, box, backing, name: `"${lines.join(' ') || text.textContent}"` };
  }

  // Plotly draws these lines with straight pieces only.
  function segmentsOf(path) {
    const toScreen = path.getScreenCTM(), segments = [];
    let at = { x: 0, y: 0 }, start = at;
    for (const [, command, rest] of (path.getAttribute('d') ?? '').matchAll(/([MLHVZ])([^MLHVZ]*)/gi)) {
      const numbers = (rest.match(/-?[\d.]+(e[-+]?\d+)?/g) ?? []).map(Number);
      const kind = command.toUpperCase();
      const origin = kind === command ? { x: 0, y: 0 } : at;
      let next = { x: origin.x + numbers[0], y: origin.y + numbers[1] };
      if (kind === 'H') next = { x: origin.x + numbers[0], y: at.y };
      if (kind === 'V') next = { x: at.x, y: origin.y + numbers[0] };
      if (kind === 'Z') next = start;
      if (kind === 'M') start = next;
      else segments.push([at, next].map(point => new DOMPoint(point.x, point.y).matrixTransform(toScreen)));
      at = next;
    }
    return segments;
  }

  function lineOf(path) {
    const area = path.closest('.scatterlayer') ? plot.querySelector('.nsewdrag') : null;
    const reach = parseFloat(getComputedStyle(path).strokeWidth) * scaleOf(path) / 2;
    return { path, reach, clip: (area ?? plot).getBoundingClientRect(), segments: segmentsOf(path) };
  }

  // Liang and Barsky's clipping: is any part of the segment left inside the box?
  function enters([a, b], box) {
    let from = 0, to = 1;
    for (const [start, step, low, high] of [[a.x, b.x - a.x, box.left, box.right], [a.y, b.y - a.y, box.top, box.bottom]]) {
      if (low >= high) return false;
      if (step === 0 && (start < low || start > high)) return false;
      if (step === 0) continue;
      from = Math.max(from, Math.min((low - start) / step, (high - start) / step));
      to = Math.min(to, Math.max((low - start) / step, (high - start) / step));
    }
    return from < to;
  }

  function strikes(line, label) {
    if (label.backing && holds(label.backing, label.box) && isAbove(label.text, line.path)) return false;
    const { left, right, top, bottom } = label.box, by = line.reach - SLACK;
    const near = common(line.clip, { left: left - by, right: right + by, top: top - by, bottom: bottom + by });
    return line.segments.some(segment => enters(segment, near));
  }

  const labels = [...plot.querySelectorAll('.main-svg text')]
    .filter(text => text.textContent.trim() !== '' && !text.closest('.hoverlayer') && isShown(text))
    .map(labelOf);
  const lines = [...plot.querySelectorAll(LINES)]
    .filter(path => isShown(path) && alphaOf(path, 'stroke') > 0)
    .map(lineOf)
    .filter(line => line.reach > 0);
  const edge = common(plot.getBoundingClientRect(), plot.parentElement.getBoundingClientRect());
  const faults = [];

  const sizes = labels.map(({ name, size }) => ({ name, size }));
  for (const caption of figure.querySelectorAll('.geonb-live label span')) {
    const enlarged = figure.getBoundingClientRect().width / figure.offsetWidth;
    sizes.push({ name: `"${caption.textContent}"`, size: parseFloat(getComputedStyle(caption).fontSize) * enlarged });
  }
  const small = sizes.filter(({ size }) => size < leastPx - SIZE_SLACK).sort((a, b) => a.size - b.size);
  if (small.length > 0) faults.push(`${small.length} under ${leastPx} px, down to ${small[0].name} at ${small[0].size.toFixed(1)} px`);

  for (const [i, label] of labels.entries()) {
    if (!holds(edge, label.box)) faults.push(`${label.name} is cut off`);
    if (lines.some(line => strikes(line, label))) faults.push(`a line crosses ${label.name}`);
    for (const later of labels.slice(i + 1)) {
      if (overlap(label.box, later.backing ?? later.box)) faults.push(`${label.name} and ${later.name} overlap`);
    }
  }
  return faults;
}
