import { Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { groupBy } from "../../core/grouping";
import type { Holder } from "../../sheets/holder";

type Choice = readonly [value: string, label: string];

/** Each by its name; one that is liquidated in several places, also whole, as that many `things`. */
export function choicesOf(holders: readonly Holder[], things: string): Choice[] {
  const groups = [...groupBy(holders, ({ code }) => code)];
  return groups
    .sort(([a], [b]) => a.localeCompare(b, "es"))
    .flatMap(([code, own]) => [
      ...own.map(({ name }) => [name, name] as const),
      ...(own.length > 1 ? [[code, `${code}: sus ${own.length} ${things}`] as const] : []),
    ]);
}

interface Props {
  readonly choices: readonly Choice[];
  readonly value: string;
  readonly onChange: (value: string) => void;
}

export function HolderSelect({ choices, value, onChange }: Props): ReactElement {
  return (
    <Field label="De quién" size="small" style={{ gridTemplateColumns: "minmax(0, 1fr)" }}>
      <Select
        size="medium"
        value={value}
        select={{ style: { minWidth: 0 } }}
        onChange={(_, chosen) => onChange(chosen.value)}
      >
        {choices.map(([option, label]) => (
          <option key={option} value={option}>
            {label}
          </option>
        ))}
      </Select>
    </Field>
  );
}
