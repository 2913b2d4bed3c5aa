import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useState } from "preact/hooks";
import { BUILT_IN_CALENDARS } from "../../calendar/holidays/built-in";
import { OPTIONS, type OptionKey } from "../../options/options";
import { writtenText } from "../../options/syntax";

/** Options as the user has typed them. */
export type Settings = Readonly<Record<string, string>>;

/** An empty value takes the option out. */
export function withSetting(settings: Settings, key: string, value: string): Settings {
  return Object.fromEntries(Object.entries({ ...settings, [key]: value }).filter(([, each]) => each !== ""));
}

interface FieldProps {
  readonly label: string;
  readonly help?: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

function Labelled({
  id,
  label,
  help,
  children,
}: Pick<FieldProps, "label" | "help"> & { id: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="row">{children}</div>
      {help && (
        <p id={`${id}-help`} class="quiet">
          {help}
        </p>
      )}
    </div>
  );
}

interface TextFieldProps extends FieldProps {
  readonly placeholder?: string;
  readonly suggestions?: readonly string[];
  /** A button beside the box. */
  readonly children?: ComponentChildren;
}

/** Tells of a change when the user has finished typing: on Enter, or on leaving the box. */
export function TextField({
  label,
  help,
  value,
  onChange,
  placeholder,
  suggestions,
  children,
}: TextFieldProps): JSX.Element {
  const id = useId();
  const [draft, setDraft] = useState(value);
  useEffect(() => setDraft(value), [value]);
  return (
    <Labelled id={id} label={label} help={help}>
      <input
        id={id}
        type="text"
        class="grow"
        value={draft}
        placeholder={placeholder}
        list={suggestions && `${id}-list`}
        aria-describedby={help && `${id}-help`}
        spellcheck={false}
        autocomplete="off"
        onInput={({ currentTarget }) => setDraft(currentTarget.value)}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      />
      {suggestions && (
        <datalist id={`${id}-list`}>
          {suggestions.map((each) => (
            <option key={each} value={each} />
          ))}
        </datalist>
      )}
      {children}
    </Labelled>
  );
}

/** Labels by value. */
export type Choices = readonly (readonly [value: string, label: string])[];

export function ChoiceField({ label, help, value, onChange, choices }: FieldProps & { choices: Choices }): JSX.Element {
  const id = useId();
  const all = choices.some(([each]) => each === value) ? choices : [...choices, [value, value]];
  return (
    <Labelled id={id} label={label} help={help}>
      <select
        id={id}
        class="grow"
        value={value}
        aria-describedby={help && `${id}-help`}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      >
        {all.map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </Labelled>
  );
}

const SUGGESTIONS: Partial<Record<OptionKey, () => readonly string[]>> = {
  calendar: () => BUILT_IN_CALENDARS.map(({ name }) => name),
  zone: () => Intl.supportedValuesOf?.("timeZone") ?? [],
};

interface OptionFieldProps {
  readonly name: OptionKey;
  readonly settings: Settings;
  readonly onChange: (key: string, value: string) => void;
  /** A plain label. Without one, the field shows the option's key and its help. */
  readonly label?: string;
  readonly placeholder?: string;
  readonly choices?: Choices;
}

/** The control for an option, made from its declaration. */
export function OptionField({ name, settings, onChange, label, placeholder, choices }: OptionFieldProps): JSX.Element {
  const option = OPTIONS[name];
  const usual = option.usual === undefined ? undefined : writtenText(option.usual);
  const field = {
    label: label ?? name,
    help: label ? undefined : option.help,
    value: settings[name] ?? "",
    onChange: (value: string) => onChange(name, value),
  };
  if (!option.choices)
    return <TextField {...field} placeholder={placeholder ?? usual} suggestions={SUGGESTIONS[name]?.()} />;
  const own: Choices = [
    ["", usual ? `Default (${usual})` : "Automatic"],
    ...option.choices.map((each) => [each, each] as const),
  ];
  return <ChoiceField {...field} choices={choices ?? own} />;
}
