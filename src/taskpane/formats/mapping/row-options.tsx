import { Button, Checkbox, Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { withOmission, withWide } from "../../../actions/mapping/edits";
import { columnNamed } from "../../../actions/mapping/foreign";
import { isAdditive } from "../../../actions/mapping/units";
import { isFigure } from "../../../actions/mapping/values";
import { quoted } from "../../../core/wording";
import { ButtonRow } from "../../step";
import { optionsOf, Picker } from "./answer";
import type { Draft } from "./draft";

function Omissions({ plan, change }: Draft): ReactElement {
  const { profile, foreign } = plan;
  const labels = foreign.columns.map(({ label }) => label);
  const [column, setColumn] = useState(labels[0] ?? "");
  const [value, setValue] = useState("");
  return (
    <>
      {Object.entries(profile.omitir ?? {}).flatMap(([name, values]) =>
        values.map((one) => (
          <Checkbox
            key={`${name}\n${one}`}
            checked
            label={`Sin las filas cuya ${quoted(name)} ${one ? `es ${quoted(one)}` : "está vacía"}`}
            onChange={() => change(withOmission(profile, name, one, false))}
          />
        )),
      )}
      <ButtonRow>
        <Field label="Si la columna" size="small">
          <Picker
            label="Si la columna"
            value={column}
            options={optionsOf(labels)}
            onChange={setColumn}
          />
        </Field>
        <Field label="dice" size="small">
          <Input placeholder="(vacía)" value={value} onChange={(_, data) => setValue(data.value)} />
        </Field>
      </ButtonRow>
      <Button
        size="small"
        onClick={() => change(withOmission(profile, column, value.trim(), true))}
      >
        Dejar fuera esas filas
      </Button>
    </>
  );
}

function WideOptions({ plan, change }: Draft): ReactElement | undefined {
  const { profile, foreign, feeds, spread } = plan;
  const { ancho } = profile;
  const headers = (figures: boolean): string[] =>
    feeds.filter(({ field }) => isFigure(field) === figures).map(({ field }) => field.header);
  const likely = feeds.find(({ field }) => isAdditive(field))?.field.header ?? headers(true)[0];
  if (likely === undefined) return undefined;
  const set = (encabezados: string, celdas: string): void =>
    change(withWide(foreign, profile, encabezados ? { encabezados, celdas } : undefined));
  const left = ancho?.excepto ?? [];
  const listed = foreign.columns.filter(
    (column) =>
      spread.some(({ index }) => index === column.index) ||
      left.some((name) => columnNamed(foreign, name) === column),
  );
  const toggle = (label: string, isUsed: boolean): void =>
    change(
      withWide(
        foreign,
        profile,
        ancho && {
          ...ancho,
          excepto: isUsed ? left.filter((name) => name !== label) : [...left, label],
        },
      ),
    );
  return (
    <>
      <Field label="El archivo tiene una columna por cada" size="small">
        <Picker
          label="El archivo tiene una columna por cada"
          value={ancho?.encabezados ?? ""}
          options={[{ value: "", label: "No: un dato por fila" }, ...optionsOf(headers(false))]}
          onChange={(header) => set(header, ancho?.celdas ?? likely)}
        />
      </Field>
      {ancho && (
        <>
          <Field label="Sus celdas son" size="small">
            <Picker
              label="Sus celdas son"
              value={ancho.celdas}
              options={optionsOf(headers(true))}
              onChange={(header) => set(ancho.encabezados, header)}
            />
          </Field>
          <div style={{ maxHeight: 160, overflowY: "auto" }}>
            {listed.map(({ label }) => (
              <Checkbox
                key={label}
                label={label}
                checked={!left.includes(label)}
                onChange={(_, { checked }) => toggle(label, checked === true)}
              />
            ))}
          </div>
        </>
      )}
    </>
  );
}

/** Choices about whole rows: adding up, leaving out, and a wide table's many to a row. */
export function RowOptions(draft: Draft): ReactElement {
  const { plan, change } = draft;
  return (
    <>
      {plan.feeds.some(({ field }) => isAdditive(field)) && (
        <Checkbox
          label="Sumar las filas que solo difieren en cantidades y montos"
          checked={plan.profile.sumar ?? false}
          onChange={(_, { checked }) =>
            change({ ...plan.profile, sumar: checked === true || undefined })
          }
        />
      )}
      <Omissions {...draft} />
      <WideOptions {...draft} />
    </>
  );
}
