// Turns the HTML of an opened notebook into elements that can neither run nor fetch anything, nor pose as the page's own.

const words = text => new Set(text.split(/\s+/));

const HARMLESS_TAGS = words(`a abbr b blockquote br caption code dd del details div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img kbd
  li mark ol p pre s small span strong sub summary sup table tbody td tfoot th thead tr u ul
  math menclose mfrac mi mn mo mover mpadded mphantom mroot mrow mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover`);

// Their content is no text for the reader. Any other unknown element gives way to its content.
const DROPPED_TAGS = words('script style template iframe object noscript title textarea select');

const HARMLESS_ATTRIBUTES = words(`alt title colspan rowspan start align open accent accentunder display displaystyle fence form largeop
  linethickness lspace mathvariant maxsize minsize movablelimits rspace scriptlevel stretchy symmetric width`);

const HARMLESS_CLASSES = /^(geonb(-\w+)?|output|formula|unbroken|prime|barred|bold|sans|aligned|cases|keyword|string|comment|number)$/;
const HARMLESS_STYLES = /^(text-align|color|background-color|font-(weight|style)|(max-)?width|border-left-(width|style|color)|padding-\w+)$/;

function cleaned(html) {
  // A template's content is inert: it loads no picture and runs no handler.
  const template = element('template', { innerHTML: html });
  return [...template.content.childNodes].flatMap(cleanedNode);
}

function cleanedNode(node) {
  if (node.nodeType === Node.TEXT_NODE) return [document.createTextNode(node.data)];
  if (node.nodeType !== Node.ELEMENT_NODE || DROPPED_TAGS.has(node.localName)) return [];

  // As a picture, an SVG runs no script.
  if (node.localName === 'svg') {
    return [element('img', { alt: 'Figure', src: 'data:image/svg+xml,' + encodeURIComponent(new XMLSerializer().serializeToString(node)) })];
  }
  if (node.localName === 'img' && !node.getAttribute('src')?.startsWith('data:image/')) {
    return [document.createTextNode(`[picture not loaded: ${node.getAttribute('alt') || node.getAttribute('src')}]`)];
  }

  const children = [...node.childNodes].flatMap(cleanedNode);
  if (!HARMLESS_TAGS.has(node.localName)) return children;

  // The page has its own title.
  const copy = document.createElementNS(node.namespaceURI, node.localName === 'h1' ? 'h2' : node.localName);
  copyAttributes(node, copy);
  copy.append(...children);
  return [copy];
}

function copyAttributes(node, copy) {
  for (const { name, value } of node.attributes) {
    if (HARMLESS_ATTRIBUTES.has(name)) copy.setAttribute(name, value);
  }
  copy.classList.add(...[...node.classList].filter(name => HARMLESS_CLASSES.test(name)));
  for (const property of [...(node.style ?? [])].filter(name => HARMLESS_STYLES.test(name))) {
    copy.style.setProperty(property, node.style.getPropertyValue(property));
  }
  if (node.localName === 'img') copy.setAttribute('src', node.getAttribute('src'));

  const link = node.localName === 'a' ? node.getAttribute('href') : null;
  if (/^(https?:\/\/|[\w-]+\.html(#|$))/.test(link)) Object.assign(copy, { href: link, target: '_blank', rel: 'noopener noreferrer' });
}
