// The page that runs geonb adjust on the reader's field books.

// Each is written --name=value, so that no value can be taken for an option.
function chosenOptions(form) {
  const options = [];
  for (const field of form.querySelectorAll('[name]')) {
    if (field.type !== 'checkbox' && field.value.trim()) options.push(`${field.name}=${field.value.trim()}`);
    if (field.checked) options.push(field.name);
  }
  return options;
}

function reportOf(reply, stem) {
  const parts = [];
  if (reply.messages) parts.push(element('pre', { className: 'notice messages' }, reply.messages.trim()));
  if (!reply.html) return parts;

  const offers = [['report', 'html', 'text/html'], ['coordinates (CSV)', 'csv', 'text/csv'], ['result (JSON)', 'json', 'application/json']];
  const offer = ([what, kind, type]) => button(`Download the ${what}`, () => download(`${stem}-adjusted.${kind}`, reply[kind], type));
  const report = new DOMParser().parseFromString(new TextDecoder().decode(reply.html), 'text/html');
  const title = element('h2', {}, report.querySelector('h1').textContent);
  return [title, element('p', { className: 'actions' }, ...offers.map(offer)), ...parts, report.querySelector('main > .output')];
}

function startAdjustPage() {
  const [form, list, status, report, adjust, stop] = ['job', 'files', 'status', 'report', 'adjust', 'stop'].map(id => document.getElementById(id));
  const files = new Map();
  form.hidden = !cellsCanRun(document.querySelector('h1'));
  if (form.hidden) return;

  // A report must never stand under files or options that it did not come from.
  function withdrawReport() {
    if (!stop.disabled) runtime.stop();
    status.textContent = report.children.length ? 'The files or options have changed. Press Adjust again.' : '';
    report.replaceChildren();
  }

  function listFiles() {
    const item = name => {
      const remove = () => {
        files.delete(name);
        listFiles();
        adjust.focus();
      };
      return element('li', {}, name, ' ', button('Remove', remove, { 'aria-label': `Remove ${name}` }));
    };
    list.replaceChildren(...[...files.keys()].map(item));
    withdrawReport();
  }

  async function add(chosen) {
    const twice = chosen.find((file, index) => chosen.findIndex(other => other.name === file.name) < index);
    if (twice) throw new Error(`Two of the files are named ${twice.name}. Rename one, and choose them again.`);
    const read = await Promise.all(chosen.map(bytesOf));
    const replaced = chosen.filter(file => files.has(file.name)).map(file => file.name);
    for (const [index, file] of chosen.entries()) files.set(file.name, read[index]);
    listFiles();
    if (replaced.length) status.textContent = `The earlier ${replaced.join(', ')} gave way to the new. Press Adjust.`;
    runtime.warm();
  }

  async function run() {
    const [job, options] = [new Map(files), chosenOptions(form)];
    runtime.onLoading = text => (status.textContent = text);
    status.textContent = 'Adjusting…';
    for (const [name, bytes] of job) await runtime.call('write', ['/field-books/' + name, bytes]);
    status.textContent = 'Adjusting…';
    const reply = await runtime.call('adjust', [[...job.keys()], options]);
    report.replaceChildren(...reportOf(reply, [...job.keys()].at(-1).replace(/\.[^.]*$/, '')));
    makeReachable(report);
    return reply.exitCode === 0 ? 'Adjusted.' : 'Not adjusted:';
  }

  const explain = fault => {
    if (fault instanceof Stopped) return 'Stopped.';
    return fault instanceof Crashed ? `The adjustment failed in this browser, perhaps for want of memory. (${fault.message})` : fault.message;
  };

  onFiles(chosen => add(chosen).catch(fault => (status.textContent = fault.message)));
  document.getElementById('options').oninput = withdrawReport;
  stop.onclick = () => runtime.stop();
  form.onsubmit = async event => {
    event.preventDefault();
    if (!stop.disabled) return;
    report.replaceChildren();
    stop.disabled = false;
    status.textContent = files.size ? await run().catch(explain) : 'Choose the files first.';
    runtime.onLoading = () => {};
    stop.disabled = true;
    status.scrollIntoView();
  };
}
