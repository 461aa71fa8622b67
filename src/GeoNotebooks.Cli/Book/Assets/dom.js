// Small helpers for building the page and loading the book's data.

function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name === 'role' || name.includes('-')) made.setAttribute(name, value);
    else made[name] = value;
  }
  made.append(...children);
  return made;
}

function button(text, onclick, properties = {}) {
  return element('button', { type: 'button', onclick, ...properties }, text);
}

function notice(...content) {
  return element('p', { className: 'notice' }, ...content);
}

function loadScript(path) {
  return new Promise((resolve, reject) => {
    const script = element('script', { src: path });
    script.onload = () => {
      script.remove();
      resolve(script);
    };
    script.onerror = () => {
      script.remove();
      reject(new Error(`The book's file ${path} could not be loaded. Check the connection, or that the whole folder was copied and unzipped.`));
    };
    document.head.append(script);
  });
}

// A page opened from a disk may not fetch, so data comes in scripts that call this.
window.geonbData = data => {
  document.currentScript.geonbData = data;
};

async function loadData(path) {
  return (await loadScript(path)).geonbData;
}

function download(name, content, type) {
  const url = URL.createObjectURL(new Blob([content], { type }));
  element('a', { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60000);
}

// A short mark of a text, to tell whether it has changed (32-bit FNV-1a).
function fingerprint(text) {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

// Files may be chosen, or dropped anywhere on the page: a near miss would otherwise leave it.
function onFiles(take) {
  const zone = document.querySelector('.drop');
  const input = zone.querySelector('input');
  input.onchange = () => {
    const files = [...input.files];
    input.value = '';
    if (files.length) take(files);
  };
  addEventListener('dragover', event => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    zone.classList.add('over');
  });
  addEventListener('dragleave', () => zone.classList.remove('over'));
  addEventListener('drop', event => {
    zone.classList.remove('over');
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    take([...event.dataTransfer.files]);
  });
}

async function bytesOf(file) {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Error(`${file.name} could not be read. It may be a folder, or have changed since you chose it: choose it again.`);
  }
}
