const LEAST_WIDTH = 280;
const LEAST_SHEET_WIDTH = 240;
const KEY_STEP = 40;

/** Lets the pane be widened by pointer or by arrow keys, as Excel's can be. */
export function makeSplitter(handle: HTMLElement, pane: HTMLElement): void {
  const resize = (wanted: number): void => {
    const width = Math.round(Math.max(LEAST_WIDTH, Math.min(window.innerWidth - LEAST_SHEET_WIDTH, wanted)));
    pane.style.width = `${width}px`;
    handle.ariaValueNow = String(width);
  };
  handle.addEventListener("pointerdown", ({ pointerId }) => handle.setPointerCapture(pointerId));
  handle.addEventListener("pointermove", ({ pointerId, clientX }) => {
    if (handle.hasPointerCapture(pointerId)) resize(window.innerWidth - clientX);
  });
  handle.addEventListener("keydown", ({ key }) => {
    const step = { ArrowLeft: KEY_STEP, ArrowRight: -KEY_STEP }[key];
    if (step) resize(pane.offsetWidth + step);
  });
}
