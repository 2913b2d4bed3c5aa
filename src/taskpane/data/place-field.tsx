import type { JSX } from "preact";
import { ChoiceField } from "../controls/fields";
import { PLACE_LABELS, type Place } from "./destination";

interface Props {
  readonly places: readonly Place[];
  readonly value: Place;
  readonly onChange: (place: Place) => void;
}

export function PlaceField({ places, value, onChange }: Props): JSX.Element {
  const choices = places.map((place) => [place, PLACE_LABELS[place]] as const);
  return (
    <ChoiceField label="Write to" choices={choices} value={value} onChange={(place) => onChange(place as Place)} />
  );
}
