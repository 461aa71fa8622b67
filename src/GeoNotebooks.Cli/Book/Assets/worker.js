// The worker that holds the .NET runtime. It is started from this function's text, so it can use nothing outside it.
function workerMain() {
  const files = new Map();
  let exports;
  let summaries;
  let current;
  let turn = Promise.resolve();

  function decode(base64) {
    if (Uint8Array.fromBase64) return Uint8Array.fromBase64(base64);
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    return bytes;
  }

  async function unpack([name, base64]) {
    const stream = new Response(decode(base64)).body.pipeThrough(new DecompressionStream('gzip'));
    files.set(name, new Uint8Array(await new Response(stream).arrayBuffer()));
  }

  const textOf = name => new TextDecoder().decode(files.get(name));

  // From a disk, a module can be imported only as a data: URL, against which the runtime cannot resolve its paths.
  function moduleUrl(name) {
    const code = textOf(name).replaceAll('import.meta.url', JSON.stringify('file:///runtime/' + name));
    return 'data:text/javascript;charset=utf-8,' + encodeURIComponent(code);
  }

  function resource(type, name) {
    if (type === 'dotnetjs') return moduleUrl(name);
    const headers = { 'Content-Type': name.endsWith('.wasm') ? 'application/wasm' : 'application/octet-stream' };
    return Promise.resolve(new Response(files.get(name), { headers }));
  }

  function keepWhatIsShipped(config) {
    config.resources.assembly = config.resources.assembly.filter(assembly => files.has(assembly.name));
    config.resources.pdb = [];
    config.resources.corePdb = [];
    // Any other level turns the interpreter's optimisations off.
    config.debugLevel = 0;
  }

  const tell = event => postMessage({ id: current, event });
  const nothingYet = () => ({ outputs: [], marks: [], correct: [] });
  let result = nothingYet();

  // What Worker.cs calls.
  const imports = {
    imageOf: assembly => files.get(assembly + '.dll') ?? null,
    planned: cells => tell({ planned: [...cells] }),
    starting: (cell, step, steps) => tell({ starting: cell, step, steps }),
    output: (kind, types, texts) => result.outputs.push({ kind, data: Object.fromEntries(types.map((type, i) => [type, texts[i]])) }),
    mark: (isError, line, start, length) => result.marks.push({ isError, line, start, length }),
    verdict: (exercise, correct) => result.correct.push([exercise, correct]),
    finished(cell, html, advice, failed) {
      tell({ finished: cell, result: { ...result, html, advice, failed } });
      result = nothingYet();
    },
  };

  // What the page calls.
  const methods = {
    unpack: part => Promise.all(Object.entries(part).map(unpack)),
    async boot() {
      const { dotnet } = await import(moduleUrl('dotnet.js'));
      const runtime = await dotnet.withResourceLoader(resource).withOnConfigLoaded(keepWhatIsShipped).create();
      runtime.setModuleImports('worker', imports);
      exports = (await runtime.getAssemblyExports(runtime.getConfig().mainAssemblyName)).GeoNotebooks.Browser.Exports;
      for (const [name, bytes] of files) {
        if (name.startsWith('/')) exports.Write(name, bytes);
      }
    },
    idle() {},
    write: (path, bytes) => exports.Write(path, bytes),
    run: (sources, stale, stopped, exercisesFrom) => exports.Run(sources, stale, stopped, exercisesFrom),
    complete(sources) {
      summaries ??= JSON.parse(textOf('summaries.json'));
      return JSON.parse(exports.Complete(sources)).map(member => ({ ...member, summary: summaries[member.id] ?? '' }));
    },
    open: name => JSON.parse(exports.Open(name)),
    adjust(names, options) {
      const reply = JSON.parse(exports.Adjust(names, options));
      for (const kind of ['html', 'csv', 'json']) reply[kind] &&= decode(reply[kind]);
      return reply;
    },
  };

  async function answer({ id, method, parameters }) {
    current = id;
    try {
      postMessage({ id, value: await methods[method](...parameters) });
    } catch (fault) {
      postMessage({ crash: String(fault?.message ?? fault) });
    }
  }

  // Without this mark, and with an onmessage, the runtime would take the worker for one of its own threads.
  self.dotnetSidecar = true;
  addEventListener('message', ({ data }) => {
    turn = turn.then(() => answer(data));
  });
  addEventListener('unhandledrejection', ({ reason }) => postMessage({ crash: String(reason?.message ?? reason) }));
}
