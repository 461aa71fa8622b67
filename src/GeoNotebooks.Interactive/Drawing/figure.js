// Replaces each still picture by its Plotly chart. If Plotly cannot be loaded, the picture stays.
(function () {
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
  function enliven(Plotly, figure) {
    var spec = JSON.parse(figure.dataset.chart), size = spec.frames[0].layout, still = figure.querySelector('img');
    var live = add(figure, 'div', ''), frame = add(live, 'div', 'overflow:hidden;aspect-ratio:' + size.width + '/' + size.height);
    var plot = add(frame, 'div', 'transform-origin:0 0;width:' + size.width + 'px');
    var config = { displaylogo: false, typesetMath: false, modeBarButtonsToRemove: ['select2d', 'lasso2d', 'autoScale2d'] };
    var show = function (i) { var copy = JSON.parse(JSON.stringify(spec.frames[i])); return Plotly.react(plot, copy.data, copy.layout, config); };
    live.className = 'geonb-live';
    new ResizeObserver(function () { plot.style.transform = 'scale(' + frame.clientWidth / size.width + ')'; }).observe(frame);
    if (spec.stops.length) {
      var row = add(live, 'label', 'display:flex;flex-wrap:wrap;gap:0 1em;align-items:center;padding:4px 10px;font-weight:normal');
      var slider = Object.assign(add(row, 'input', 'flex:1 1 40%;width:auto'), { type: 'range', min: 0, max: spec.stops.length - 1, value: spec.start });
      var label = add(row, 'span', 'flex:1 1 50%');
      label.textContent = spec.stops[spec.start];
      slider.oninput = function () { label.textContent = spec.stops[slider.value]; show(slider.value); };
    }
    show(spec.start).then(function () { still.parentNode.style.display = 'none'; figure.dataset.state = 'live'; });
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
