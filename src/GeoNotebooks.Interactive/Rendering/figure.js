// Replaces each still picture by its Plotly chart. If Plotly cannot be loaded, the picture stays.
(function () {
  // In a box of fewer pixels, a figure takes its compact layout.
  var NARROW = 520;
  function load() {
    if (window.Plotly) return Promise.resolve(window.Plotly);
    // In Jupyter, plotly.min.js lies beside the notebook.
    var page = location.pathname.match(/^(.*?)\/(?:notebooks|(?:lab|doc)\/(?:workspaces\/[^/]+\/)?tree)\/(.*\/)?[^/]*$/);
    if (!page) return Promise.reject();
    var url = page[1] + '/files/' + (page[2] || '') + 'plotly.min.js';
    return window.geonbPlotly = window.geonbPlotly || new Promise(function (done, fail) {
      if (window.requirejs) return window.requirejs([url], done, fail);
      var script = Object.assign(document.createElement('script'), { src: url, onload: function () { done(window.Plotly); }, onerror: fail });
      document.head.append(script);
    });
  }
  function add(parent, tag, css) {
    var child = parent.appendChild(document.createElement(tag));
    child.style.cssText = css;
    return child;
  }
  // Applies a difference as Difference.cs writes it. An array is changed by its indices and its length.
  function changed(value, change) {
    if (change === null || typeof change !== 'object' || Array.isArray(change)) return change;
    var result = value !== null && typeof value === 'object' ? value : {};
    Object.keys(change).forEach(function (key) {
      if (key === '__proto__') return;
      if (change[key] === null && !Array.isArray(result)) delete result[key];
      else result[key] = changed(result[key], change[key]);
    });
    return result;
  }
  // Plotly writes into what it is given.
  function copy(value) {
    return JSON.parse(JSON.stringify(value));
  }
  function addSlider(live, spec, moved) {
    var row = add(live, 'label', 'display:flex;flex-wrap:wrap;gap:0 1em;align-items:center;padding:4px 10px;font-weight:normal');
    var slider = add(row, 'input', 'flex:1 1 40%;width:auto');
    var label = add(row, 'span', 'flex:1 1 50%');
    Object.assign(slider, { type: 'range', min: 0, max: spec.stops.length - 1, value: spec.start });
    label.textContent = spec.stops[spec.start];
    slider.oninput = function () {
      label.textContent = spec.stops[slider.value];
      moved(slider.value);
    };
  }
  function enliven(Plotly, figure) {
    var spec = JSON.parse(figure.dataset.chart), still = figure.querySelector('img');
    var live = add(figure, 'div', ''), ruler = add(live, 'div', ''), frame = add(live, 'div', 'overflow:hidden');
    var plot = add(frame, 'div', 'transform-origin:0 0');
    var config = { displaylogo: false, typesetMath: false, modeBarButtonsToRemove: ['select2d', 'lasso2d', 'autoScale2d'] };
    var stop = spec.start, compact = false, width;
    function wantsCompact() {
      // Figures stored by the first release have only the wide layout.
      if (!spec.compact) return false;
      if (figure.closest('[data-compact]')) return true;
      return ruler.clientWidth ? ruler.clientWidth < NARROW : compact;
    }
    function scale() {
      // A hidden figure keeps its scale, since Plotly cannot measure lettering at none.
      if (ruler.clientWidth) plot.style.transform = 'scale(' + ruler.clientWidth / width + ')';
    }
    function show() {
      compact = wantsCompact();
      var chart = copy(spec.frames[stop]), name = compact ? 'compact' : 'wide';
      if (compact) chart = changed(chart, copy(spec.compact[stop]));
      width = chart.layout.width;
      frame.style.aspectRatio = width + '/' + chart.layout.height;
      plot.style.width = width + 'px';
      scale();
      return Plotly.react(plot, chart.data, chart.layout, config).then(function () { figure.dataset.layout = name; });
    }
    function refit() {
      if (figure.isConnected && wantsCompact() !== compact) show();
    }
    live.className = 'geonb-live';
    if (spec.stops.length) addSlider(live, spec, function (to) { stop = to; show(); });
    figure.addEventListener('geonb-refit', refit);
    // A new layout changes the figure's height, which must not happen while sizes are being reported.
    new ResizeObserver(function () { scale(); requestAnimationFrame(refit); }).observe(ruler);
    show().then(function () { still.parentNode.style.display = 'none'; figure.dataset.state = 'live'; });
  }
  // Every figure of a notebook brings this script, and one watcher serves them all.
  if (!window.geonbCompactWatcher) {
    window.geonbCompactWatcher = new MutationObserver(function () {
      document.querySelectorAll('.geonb-figure').forEach(function (figure) { figure.dispatchEvent(new Event('geonb-refit')); });
    });
    window.geonbCompactWatcher.observe(document, { subtree: true, attributeFilter: ['data-compact'] });
  }
  setTimeout(function () {
    load().then(function (Plotly) {
      document.querySelectorAll('.geonb-figure[data-chart]:not([data-state])').forEach(function (figure) {
        figure.dataset.state = 'drawing';
        enliven(Plotly, figure);
      });
    }, function () { });
  });
})();
