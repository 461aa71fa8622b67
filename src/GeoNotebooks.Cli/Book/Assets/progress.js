// Which exercises are done, as { lesson: [name, ...] }. From a disk, Firefox gives each file a storage of its own,
// so there the pages also tell progress.html, in a hidden frame, and the contents ask it.

const DONE = 'done';

function applyVerdict({ lesson, exercise, correct }) {
  const done = recall(DONE) ?? {};
  const others = (done[lesson] ?? []).filter(name => name !== exercise);
  done[lesson] = correct ? [...others, exercise] : others;
  remember(DONE, done);
}

let progressFrame;

async function askProgressFrame(verdict) {
  progressFrame ??= new Promise(resolve => {
    const frame = element('iframe', { src: 'progress.html', hidden: true, title: 'Exercises done', onload: () => resolve(frame) });
    document.body.append(frame);
  });
  const { port1, port2 } = new MessageChannel();
  (await progressFrame).contentWindow.postMessage(verdict, '*', [port2]);
  return new Promise(resolve => (port1.onmessage = ({ data }) => resolve(data)));
}

const hasStoragePerFile = location.protocol === 'file:' && navigator.userAgent.includes('Firefox');

function recordVerdict(lesson, exercise, correct) {
  if (hasStoragePerFile) askProgressFrame({ lesson, exercise, correct });
  else applyVerdict({ lesson, exercise, correct });
}

function startProgressFrame() {
  if (!hasStoragePerFile) return;
  addEventListener('message', ({ data, ports, source }) => {
    if (source !== parent) return;
    if (data) applyVerdict(data);
    ports[0].postMessage(recall(DONE));
  });
}

async function showProgress() {
  const done = (hasStoragePerFile ? await askProgressFrame(null) : recall(DONE)) ?? {};
  for (const entry of document.querySelectorAll('[data-lesson]')) {
    const exercises = JSON.parse(entry.dataset.exercises);
    const solved = exercises.filter(name => done[entry.dataset.lesson]?.includes(name));
    entry.querySelector('.progress')?.remove();
    if (!solved.length) continue;
    const tick = name => element('span', { className: solved.includes(name) ? 'done' : '' }, (solved.includes(name) ? '✓ ' : '○ ') + name);
    const count = element('b', {}, `${solved.length} of ${exercises.length} done`);
    entry.lastElementChild.append(element('p', { className: 'progress' }, count, ...exercises.map(tick)));
  }
}
