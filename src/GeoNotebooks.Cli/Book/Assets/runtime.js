// The page's end of the worker. Nothing is loaded until the first call, and ending the worker is the only way to stop a cell.

class Stopped extends Error {}

class Crashed extends Error {}

// Why cells cannot run in this browser, or null if they can.
function whyCellsCannotRun() {
  if (typeof WebAssembly !== 'object') return 'Cells cannot run here: WebAssembly is missing or turned off in this browser.';
  if (typeof Worker !== 'function' || typeof DecompressionStream !== 'function') {
    return 'Cells cannot run here: this browser is too old. A recent Firefox or Chrome will run them.';
  }
  return null;
}

const runtime = new (class {
  #life = null;
  #calls = new Map();
  #lastId = 0;

  // The reader's own files by their paths, which every new worker is given.
  #files = new Map();

  // Is told how the start is going.
  onLoading = () => {};

  // Starts the runtime ahead of need. If that fails, the next call tries again and reports it.
  warm() {
    this.#started().ready.catch(() => {});
  }

  async call(method, parameters, onEvent) {
    const life = this.#started();
    await life.ready;
    return this.#send(life, method, parameters, onEvent);
  }

  // The files are in place from the next call on.
  provide(files) {
    for (const [path, bytes] of files) this.#files.set(path, bytes);
    this.stop();
  }

  stop(reason = new Stopped()) {
    if (!this.#life) return;
    this.#life.worker.terminate();
    this.#life.end(reason);
    this.#life = null;
    this.#calls.clear();
  }

  #started() {
    if (this.#life) return this.#life;
    const url = URL.createObjectURL(new Blob([`(${workerMain})();`], { type: 'text/javascript' }));
    const life = { worker: new Worker(url) };
    life.ended = new Promise((_, reject) => (life.end = reject));
    life.worker.onmessage = ({ data }) => this.#receive(life, data);
    life.worker.onerror = event => {
      event.preventDefault();
      this.#receive(life, { crash: event.message });
    };
    life.ready = Promise.race([life.ended, this.#boot(life)]).catch(fault => {
      if (this.#life === life) this.stop(fault);
      throw fault instanceof Crashed ? new Error(`The C# runtime could not start in this browser: ${fault.message}`) : fault;
    });
    return (this.#life = life);
  }

  async #boot(life) {
    const count = await loadData('runtime/index.js');
    let loaded = 0;
    const loadPart = async index => {
      await this.#send(life, 'unpack', [await loadData(`runtime/part-${index + 1}.js`)]);
      this.onLoading(`Loading C#: ${Math.round((100 * ++loaded) / count)} %`);
    };
    await Promise.all(Array.from({ length: count }, (_, index) => loadPart(index)));
    this.onLoading('Starting C#…');
    await this.#send(life, 'boot', []);
    for (const file of this.#files) await this.#send(life, 'write', file);
  }

  #send(life, method, parameters, onEvent) {
    const id = ++this.#lastId;
    const answered = new Promise(resolve => this.#calls.set(id, { resolve, onEvent }));
    life.worker.postMessage({ id, method, parameters });
    return Promise.race([life.ended, answered]);
  }

  #receive(life, message) {
    if (life !== this.#life) return;
    if ('crash' in message) return this.stop(new Crashed(message.crash));
    const call = this.#calls.get(message.id);
    if (message.event) return call.onEvent(message.event);
    this.#calls.delete(message.id);
    call.resolve(message.value);
  }
})();
