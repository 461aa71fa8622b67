// Sets the theme before the page is first drawn: the reader's choice, or else the system's.
(function () {
  let chosen = null;
  try {
    chosen = JSON.parse(localStorage.getItem('geonb-work/1:theme'));
  } catch {
    // A browser may keep nothing.
  }
  document.documentElement.dataset.theme = chosen ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
})();
