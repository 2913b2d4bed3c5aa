import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Zoom } from "../../chart/axis/layout";
import type { Timeline } from "../../chart/axis/timeline";
import { rowsInView } from "../../chart/marks/mark";
import type { Picture } from "../../chart/picture";
import { rowNear, zoomAbout, zoomBetween } from "./zoom";

interface Props {
  readonly picture: Picture;
  readonly timeline: Timeline;
  readonly isZoomed: boolean;
  /** The row under the crosshair. */
  readonly row: number | undefined;
  readonly onRow: (row: number | undefined) => void;
  readonly onZoom: (zoom: Zoom | undefined) => void;
}

const LEAST_DRAG_PIXELS = 6;
const ZOOM_PER_WHEEL_PIXEL = 1.002;
const PIXELS_PER_WHEEL_LINE = 16;
const KEY_ZOOM = 0.6;
const KEY_PAN = 0.25;
const KEY_HELP =
  "Chart. Left and right arrows move the crosshair, and with Shift they pan. Plus and minus zoom, and 0 shows everything.";

/** The picture, with a crosshair and zoom by drag, wheel and keys. */
export function Plot({ picture, timeline, isZoomed, row, onRow, onZoom }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [drag, setDrag] = useState<readonly [from: number, to: number]>();
  // The renderer escapes all text, and it is the only source of this markup.
  const drawing = <div dangerouslySetInnerHTML={{ __html: picture.svg }} />;
  if (!picture.plot) return <div class="plot">{drawing}</div>;
  const { left, width, top, height, scale } = picture.plot;
  const { times } = timeline;
  const positionOf = ({ clientX }: MouseEvent): number =>
    Math.max(0, Math.min(1, (clientX - frame.current!.getBoundingClientRect().left - left) / width));
  const pan = (by: number): void => (isZoomed ? onZoom(zoomBetween(timeline, scale, by, 1 + by)) : undefined);

  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    frame.current!.setPointerCapture(event.pointerId);
    setDrag([positionOf(event), positionOf(event)]);
  };
  const onPointerMove = (event: PointerEvent): void => {
    if (drag) setDrag([drag[0], positionOf(event)]);
    onRow(rowNear(timeline, scale, positionOf(event)));
  };
  const onPointerUp = (event: PointerEvent): void => {
    setDrag(undefined);
    const ends = drag && [drag[0], positionOf(event)].sort((a, b) => a - b);
    if (ends && (ends[1] - ends[0]) * width >= LEAST_DRAG_PIXELS)
      onZoom(zoomBetween(timeline, scale, ends[0], ends[1]));
  };
  const onWheel = (event: WheelEvent): void => {
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE;
    const isSideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
    // With nothing left to zoom out of, the wheel scrolls the pane.
    if (!isZoomed && (isSideways || event.deltaY > 0)) return;
    event.preventDefault();
    if (isSideways) pan((unit * (event.deltaX || event.deltaY)) / width);
    else onZoom(zoomAbout(timeline, scale, positionOf(event), ZOOM_PER_WHEEL_PIXEL ** (unit * event.deltaY)));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [first, end] = rowsInView(times, scale);
    const stride = Math.ceil((end - first) / width);
    const moveTo = (next: number): void => onRow(end > first ? Math.max(first, Math.min(end - 1, next)) : undefined);
    const move = (way: number): void =>
      event.shiftKey ? pan(way * KEY_PAN) : moveTo(row === undefined ? end : row + way * stride);
    const zoom = (factor: number): void =>
      onZoom(zoomAbout(timeline, scale, row === undefined ? 0.5 : scale.positionOf(times[row]), factor));
    const action = {
      ArrowLeft: () => move(-1),
      ArrowRight: () => move(1),
      Home: () => moveTo(first),
      End: () => moveTo(end),
      "+": () => zoom(KEY_ZOOM),
      "=": () => zoom(KEY_ZOOM),
      "-": () => zoom(1 / KEY_ZOOM),
      "0": () => onZoom(undefined),
      Escape: () => onZoom(undefined),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  };
  const band = (from: number, to: number): Record<string, string> => ({
    left: `${left + Math.min(from, to) * width}px`,
    width: `${Math.abs(to - from) * width}px`,
    top: `${top}px`,
    height: `${height}px`,
  });
  const crosshair = row === undefined ? NaN : scale.positionOf(times[row]);

  return (
    <div
      ref={frame}
      class="plot zoomable"
      role="application"
      aria-label={KEY_HELP}
      tabIndex={0}
      {...{ onPointerDown, onPointerMove, onPointerUp, onWheel, onKeyDown }}
      onPointerCancel={() => setDrag(undefined)}
      onPointerLeave={() => onRow(undefined)}
      onBlur={() => onRow(undefined)}
      onDblClick={() => onZoom(undefined)}
    >
      {drawing}
      {crosshair >= 0 && crosshair <= 1 && <div class="crosshair" style={band(crosshair, crosshair)} />}
      {drag && <div class="drag" style={band(...drag)} />}
    </div>
  );
}
