// Each page names its kind on the element that loads this script.

const kind = document.currentScript.dataset.page;
const starts = {
  front: [startFrontPage, startReading],
  lesson: [startLesson, startReading],
  manual: [startReading],
  open: [startReading, startOpenPage],
  adjust: [startReading, startAdjustPage],
  slides: [startSlides],
  progress: [startProgressFrame],
};
for (const start of starts[kind]) start();
