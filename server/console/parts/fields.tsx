import type { ComponentProps, VNode } from "preact";
import { useId } from "preact/hooks";

interface ChoiceProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly (readonly [value: Value, text: string])[];
  readonly onChange: (value: Value) => void;
  /** In a toolbar the options speak for themselves, and only screen readers get the label. */
  readonly bare?: boolean;
  readonly hint?: string;
}

export const ENVIRONMENTS = [
  ["live", "Live"],
  ["test", "Test"],
] as const;

export function Select({ label, value, options, onChange, bare, hint }: ChoiceProps<string>): VNode {
  const id = useId();
  // A link may name a value that is not on offer.
  const all = options.some(([each]) => each === value) ? options : [...options, [value, value]];
  return (
    <div class="field">
      <label for={id} class={bare ? "unseen" : undefined}>
        {label}
      </label>
      <select id={id} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {all.map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
      {hint && <p class="hint">{hint}</p>}
    </div>
  );
}

/** A few options side by side. They are radio buttons, so the arrow keys work. */
export function Segments<Value extends string>(props: ChoiceProps<Value>): VNode {
  const { label, value, options, onChange, bare, hint } = props;
  const name = useId();
  return (
    <fieldset class="field">
      <legend class={bare ? "unseen" : undefined}>{label}</legend>
      <div class="segments">
        {options.map(([each, text]) => (
          <label key={each}>
            <input type="radio" name={name} checked={each === value} onChange={() => onChange(each)} />
            <span>{text}</span>
          </label>
        ))}
      </div>
      {hint && <p class="hint">{hint}</p>}
    </fieldset>
  );
}

interface InputProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly attributes: ComponentProps<"input">;
}

export function Input({ label, value, onChange, attributes }: InputProps): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        {...attributes}
        id={id}
        required
        autocomplete="off"
        value={value}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
    </div>
  );
}
