import type { JSX } from "preact";
import { OPTION_GROUPS, type OptionKey } from "../../options/options";
import { OptionField, type Choices, type Settings } from "../controls/fields";
import { Fold } from "../controls/fold";

const keysOf = (group: object): OptionKey[] => Object.keys(group) as OptionKey[];
const keysIn = (text: string): OptionKey[] => text.split(" ") as OptionKey[];

/** Every option that bears on a chart. */
const CHART_OPTION_GROUPS: Record<string, readonly OptionKey[]> = {
  Chart: keysOf(OPTION_GROUPS.Chart),
  Marks: keysOf(OPTION_GROUPS.Marks),
  Ticks: keysOf(OPTION_GROUPS.Ticks),
  Labels: keysOf(OPTION_GROUPS.Labels),
  "Hidden time": keysOf(OPTION_GROUPS["Hidden time"]),
  "Calendar and language": keysIn(
    "calendar zone dst weekend week_start year_start fiscal_label locale month_names month_abb day_names day_abb am_pm",
  ),
  "Reading the cells": keysIn(
    "pos header order format in_format century swapped decimal na dross ymd8 snap on_error date_system",
  ),
};

const TYPES: Choices = [
  ["", "Automatic"],
  ["lines", "Lines"],
  ["hloc", "Price bars"],
  ["stackbar", "Stacked bars"],
  ["lag", "Lag plot"],
];
const SCALES: Choices = [
  ["", "Automatic"],
  ["FALSE", "Linear"],
  ["TRUE", "Logarithmic"],
];
const LAYOUTS: Choices = [
  ["", "Automatic"],
  ["FALSE", "One for all"],
  ["TRUE", "One for each"],
];

interface Props {
  readonly settings: Settings;
  readonly onChange: (key: string, value: string) => void;
}

export function CommonSettings(props: Props): JSX.Element {
  return (
    <div class="fields">
      <OptionField {...props} name="type" label="Type" choices={TYPES} />
      <OptionField {...props} name="title" label="Title" />
      <OptionField {...props} name="log" label="Scale" choices={SCALES} />
      <OptionField {...props} name="panels" label="Panels" choices={LAYOUTS} />
      <OptionField {...props} name="calendar" label="Holidays" placeholder="NYSE, DE-BY…" />
      <OptionField {...props} name="zone" label="Time zone" placeholder="New York…" />
    </div>
  );
}

export function AllSettings(props: Props & { readonly onReset: () => void }): JSX.Element {
  const setAmong = (keys: readonly string[]): string | undefined => {
    const count = keys.filter((key) => key in props.settings).length;
    return count > 0 ? `${count} set` : undefined;
  };
  const aside = setAmong(Object.keys(props.settings));
  return (
    <Fold title="All options" aside={aside}>
      <div>
        {Object.entries(CHART_OPTION_GROUPS).map(([title, keys]) => (
          <Fold key={title} title={title} aside={setAmong(keys)}>
            <div class="fields explained">
              {keys.map((key) => (
                <OptionField key={key} settings={props.settings} onChange={props.onChange} name={key} />
              ))}
            </div>
          </Fold>
        ))}
      </div>
      <div class="row">
        <button disabled={!aside} onClick={props.onReset}>
          Reset all options
        </button>
      </div>
    </Fold>
  );
}
