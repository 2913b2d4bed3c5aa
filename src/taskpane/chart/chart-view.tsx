import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../../base/refusal";
import { drawChart } from "../../chart/draw";
import { rowsInView } from "../../chart/marks/mark";
import { LEAST_WIDTH } from "../../chart/picture";
import type { Chart } from "../../chart/plan";
import type { ChartLook } from "../../workbook/saved-charts";
import { Note } from "../controls/note";
import { useOutcome } from "../controls/use-outcome";
import { useChartTheme } from "../theme";
import { Legend } from "./legend";
import { viewOf } from "./model";
import { Plot } from "./plot";

interface Props {
  readonly chart: Chart;
  readonly look: ChartLook;
  readonly onLook: (look: ChartLook) => void;
}

/** A chart as wide as the pane, with its legend. */
export function ChartView({ chart, look, onLook }: Props): JSX.Element {
  const theme = useChartTheme();
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [pointed, setPointed] = useState<number>();
  useLayoutEffect(() => {
    // A hidden tab has no width, and keeps its last picture.
    const measure = (): void => setWidth((last) => frame.current?.clientWidth || last);
    const observer = new ResizeObserver(measure);
    observer.observe(frame.current!);
    measure();
    return () => observer.disconnect();
  }, []);
  const view = viewOf(chart, look);
  const { value: picture, failure } = useOutcome(
    () => drawChart(chart, { ...view, width: Math.max(LEAST_WIDTH, width), theme, hasLegend: false }),
    [chart, look.hidden, look.zoom, width, theme],
  );
  const [first, end] = picture?.plot ? rowsInView(chart.timeline.times, picture.plot.scale) : [0, 0];
  const row = pointed !== undefined && pointed >= first && pointed < end ? pointed : undefined;
  const onZoom = (zoom: ChartLook["zoom"]): void => onLook({ ...look, zoom });
  const onToggle = (name: string): void => {
    const others = look.hidden.filter((each) => each !== name);
    onLook({ ...look, hidden: others.length < look.hidden.length ? others : [...others, name] });
  };

  return (
    <div ref={frame} class="chart-view">
      {failure !== undefined && <Note kind="problem">{messageOf(failure)}</Note>}
      {picture && (
        <Plot
          picture={picture}
          timeline={chart.timeline}
          isZoomed={view.zoom !== undefined}
          row={row}
          onRow={setPointed}
          onZoom={onZoom}
        />
      )}
      {picture && (
        <Legend
          chart={chart}
          row={row ?? (end > first ? end - 1 : undefined)}
          hidden={look.hidden}
          theme={theme}
          onToggle={onToggle}
        />
      )}
    </div>
  );
}
