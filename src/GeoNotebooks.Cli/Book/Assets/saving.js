// Writes the reader's work as a notebook that Jupyter opens and geonb grade marks.

const NOTEBOOK_TYPE = 'application/x-ipynb+json';

function linesOf(text) {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function storedOutput({ kind, data }, count) {
  if (kind === 'stdout' || kind === 'stderr') return { name: kind, output_type: 'stream', text: linesOf(data['text/plain']) };
  const lines = Object.fromEntries(Object.entries(data).map(([type, text]) => [type, linesOf(text)]));
  if (kind === 'execute_result') return { data: lines, execution_count: count, metadata: {}, output_type: kind };
  return { data: lines, metadata: {}, output_type: kind };
}

// The notebook with the page's code in it. An output that this code did not give is left out.
function withWork(json, cells) {
  const notebook = JSON.parse(json);
  for (const cell of cells) {
    const saved = notebook.cells[cell.place];
    if (cell.edited || cell.isBlank) saved.source = linesOf(cell.source);
    if (!cell.result || cell.isStale) {
      saved.execution_count = null;
      saved.outputs = [];
    } else if (cell.result.live) {
      saved.execution_count = cell.index + 1;
      saved.outputs = cell.result.outputs.map(output => storedOutput(output, saved.execution_count));
    }
  }
  return JSON.stringify(notebook, null, 1) + '\n';
}
