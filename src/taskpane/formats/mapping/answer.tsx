import { Field, Input, Radio, RadioGroup, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Field as TableField } from "../../../tables/table";

interface Option {
  readonly value: string;
  readonly label: string;
}

interface Props {
  readonly label: string;
  readonly hint?: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

export function optionsOf(values: readonly (string | number)[]): Option[] {
  return values.map((value) => ({ value: String(value), label: String(value) }));
}

/** One click, with every option in sight. */
export function Choice({
  label,
  hint,
  value,
  options,
  onChange,
}: Props & { readonly options: readonly Option[] }): ReactElement {
  return (
    <Field label={{ children: label, weight: "semibold" }} hint={hint} size="small">
      <RadioGroup
        layout="horizontal"
        style={{ flexWrap: "wrap" }}
        value={value}
        onChange={(_, data) => onChange(data.value)}
      >
        {options.map((option) => (
          <Radio key={option.value} {...option} />
        ))}
      </RadioGroup>
    </Field>
  );
}

export function Picker({
  label,
  value,
  options,
  onChange,
}: Props & { readonly options: readonly Option[] }): ReactElement {
  return (
    <Select
      style={{ minWidth: 0 }}
      size="small"
      aria-label={label}
      select={{ style: { minWidth: 0, textOverflow: "ellipsis" } }}
      value={value}
      onChange={(_, data) => onChange(data.value)}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </Select>
  );
}

/** One of a field's values. */
export function Answer({ field, ...props }: Props & { readonly field: TableField }): ReactElement {
  const { label, hint, value, onChange } = props;
  if (field.type.options) return <Choice {...props} options={optionsOf(field.type.options)} />;
  return (
    <Field label={{ children: label, weight: "semibold" }} hint={hint} size="small">
      <Input size="medium" value={value} onChange={(_, data) => onChange(data.value)} />
    </Field>
  );
}
