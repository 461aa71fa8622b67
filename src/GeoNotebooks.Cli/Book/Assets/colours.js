// Colours C# as it is typed, like CodeColours.cs but without waiting for the compiler.

const KEYWORDS = new Set(
  `abstract as async await base bool break byte case catch char checked class const continue decimal default delegate do double else enum
  false finally float for foreach global if in int interface internal is let long namespace new not null object operator out override params
  private protected public readonly record ref return sealed short static string struct switch this throw true try typeof uint ulong using
  var virtual void when while with yield`.split(/\s+/),
);

const TOKENS = [
  ['comment', /\/\/.*|\/\*[^]*?(?:\*\/|$)/y],
  ['keyword', /#[a-z!].*/y],
  ['string', /\$*"""[^]*?(?:"""|$)|@"(?:[^"]|"")*"?|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)'/y],
  ['number', /(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d+)(?:[eE][-+]?\d+)?[a-zA-Z]?/y],
  ['word', /[\p{L}_][\p{L}\p{N}_]*/uy],
];

// The kind of each character of the source: keyword, string, number, comment, or empty.
function kindsOf(source) {
  const kinds = new Array(source.length).fill('');

  function token(at) {
    if (source.startsWith('$"', at) && !source.startsWith('$"""', at)) return interpolated(at);
    for (const [kind, pattern] of TOKENS) {
      pattern.lastIndex = at;
      const text = pattern.exec(source)?.[0];
      if (!text) continue;
      if (kind !== 'word') kinds.fill(kind, at, at + text.length);
      else if (KEYWORDS.has(text)) kinds.fill('keyword', at, at + text.length);
      return at + text.length;
    }
    return at + 1;
  }

  // Between its braces an interpolated string holds code, which may hold strings.
  function interpolated(start) {
    const inLine = at => at < source.length && source[at] !== '\n';
    let at = start + 2;
    kinds.fill('string', start, at);
    while (inLine(at) && source[at] !== '"') {
      const length = source[at] === '\\' || source.startsWith('{{', at) ? 2 : 1;
      if (source[at] === '{' && length === 1) {
        while (inLine(at) && source[at] !== '}') at = token(at);
        at += inLine(at) ? 1 : 0;
      } else {
        kinds.fill('string', at, (at += length));
      }
    }
    kinds.fill('string', at, at + 1);
    return at + 1;
  }

  for (let at = 0; at < source.length; ) at = token(at);
  return kinds;
}

// An element for each line, with the marks of errors and cautions on it.
function colouredLines(source, marks) {
  const kinds = kindsOf(source);
  const severity = mark => (mark.isError ? 'error' : 'caution');
  for (const mark of marks) {
    for (let at = mark.start; at < Math.min(source.length, mark.start + mark.length); at++) kinds[at] += ' at-' + severity(mark);
  }

  let start = 0;
  return source.split('\n').map((text, index) => {
    const line = element('span', { className: 'line' });
    const own = marks.filter(mark => mark.line === index + 1);
    if (own.length) {
      line.classList.add(severity(own.find(mark => mark.isError) ?? own[0]));
      line.dataset.line = index + 1;
    }
    for (let from = 0, to = 0; from < text.length; from = to) {
      const kind = kinds[start + from];
      while (to < text.length && kinds[start + to] === kind) to++;
      line.append(kind ? element('span', { className: kind }, text.slice(from, to)) : text.slice(from, to));
    }
    line.append('\n');
    start += text.length + 1;
    return line;
  });
}
