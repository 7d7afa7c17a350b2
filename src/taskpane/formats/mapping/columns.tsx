import { Input, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { withColumn, withComplement, withFactor, withFixed } from "../../../actions/mapping/edits";
import { columnNamed } from "../../../actions/mapping/foreign";
import type { Plan } from "../../../actions/mapping/plan";
import { followsMoment } from "../../../actions/mapping/profile";
import { unsureUnits } from "../../../actions/mapping/questions";
import { isAdditive, unitChoices } from "../../../actions/mapping/units";
import { isFigure, isMoment, problemWith } from "../../../actions/mapping/values";
import { decimal } from "../../../core/decimal";
import { dayText, numberText } from "../../../core/wording";
import type { Field } from "../../../tables/table";
import { quarterOf, quarterText } from "../../../tables/types/quarter-hour";
import { optionsOf, Picker } from "./answer";
import type { Draft, Preview } from "./draft";

const SHOWN_ROWS = 3;
/** No header of theirs has a line break. */
const FIXED = "\nfijo";

const useStyles = makeStyles({
  column: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) minmax(0, 1fr)",
    alignItems: "center",
    gap: `${tokens.spacingVerticalXXS} ${tokens.spacingHorizontalS}`,
    paddingBottom: tokens.spacingVerticalXS,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  header: { fontWeight: tokens.fontWeightSemibold },
  values: {
    gridColumn: "1 / -1",
    display: "grid",
    gridTemplateColumns: `repeat(${SHOWN_ROWS}, minmax(0, 1fr))`,
    gap: tokens.spacingHorizontalXS,
    color: tokens.colorNeutralForeground2,
    "& > span": { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  },
});

function shown(field: Field, value: unknown): string {
  if (typeof value !== "number") return typeof value === "string" ? value : "";
  if (isMoment(field)) return quarterText(quarterOf(value));
  if (field.type.kind === "date") return dayText(value);
  return isFigure(field) ? numberText(value, decimal(value).decimalPlaces()) : String(value);
}

function withoutColumn(plan: Plan, field: Field): string {
  const { profile, table } = plan;
  if (field.header === profile.ancho?.encabezados) return "Los encabezados";
  if (followsMoment(field, profile)) return "Según la fecha";
  if (field.required) return field.header in profile.fijos ? "Valor fijo" : "Sin indicar";
  const isComputed = Object.values(table.fields).some(
    ({ header, required }) => header === field.header && required,
  );
  return isComputed ? "Se calcula después" : "Vacía";
}

function UnitPicker({ plan, change, field }: Draft & { readonly field: Field }): ReactElement {
  const factor = plan.profile.factores[field.header] ?? 1;
  const known = unitChoices(field);
  const choices = known.some((one) => one.factor === factor)
    ? known
    : [...known, { label: "otra", factor }];
  return (
    <>
      <span>Viene en</span>
      <Picker
        label={`Unidad de ${field.header}`}
        value={String(factor)}
        options={choices.map((one) => ({
          value: String(one.factor),
          label: one.factor === 1 ? one.label : `${one.label} (× ${one.factor})`,
        }))}
        onChange={(value) => change(withFactor(plan.profile, field, Number(value)))}
      />
    </>
  );
}

function Column({
  field,
  values,
  ...draft
}: Draft & { readonly field: Field; readonly values: readonly string[] }): ReactElement {
  const styles = useStyles();
  const { plan, change } = draft;
  const { profile, foreign, spread } = plan;
  const { header } = field;
  const [isFixed, setFixed] = useState(!field.required && header in profile.fijos);
  const column = columnNamed(foreign, profile.columnas[header]);
  const theirs = optionsOf(foreign.columns.map(({ label }) => label));
  const isAcross = header === profile.ancho?.encabezados;
  const isSpread = header === profile.ancho?.celdas;
  const takesSecond =
    field.type.kind === "period" &&
    !isAcross &&
    column !== undefined &&
    (isMoment(field) || column.sample.slice(0, 1).some((cell) => problemWith(field, cell)));
  const takesAddend =
    isAdditive(field) &&
    column !== undefined &&
    (header in (profile.complementos ?? {}) || column.label !== header);
  const pick = (value: string): void => {
    setFixed(value === FIXED);
    change(
      withColumn(foreign, profile, field, value === "" || value === FIXED ? undefined : value),
    );
  };
  return (
    <div className={styles.column} role="group" aria-label={`Columna ${header}`}>
      <span className={styles.header}>{header}</span>
      {isSpread || (isAcross && !spread.some(({ isPartial }) => isPartial)) ? (
        <span>{isSpread ? `Las celdas de ${spread.length} columnas` : "Los encabezados"}</span>
      ) : (
        <Picker
          label={`Origen de ${header}`}
          value={isFixed ? FIXED : (column?.label ?? "")}
          options={[
            { value: "", label: withoutColumn(plan, field) },
            ...(field.required ? [] : [{ value: FIXED, label: "Valor fijo" }]),
            ...theirs,
          ]}
          onChange={pick}
        />
      )}
      {isFixed && (
        <>
          <span>En todas las filas</span>
          <Input
            size="small"
            aria-label={`Valor de ${header}`}
            value={String(profile.fijos[header] ?? "")}
            onChange={(_, { value }) => change(withFixed(profile, field, value))}
          />
        </>
      )}
      {(takesSecond || takesAddend) && (
        <>
          <span>
            {takesAddend ? "Más la columna" : isMoment(field) ? "Con la hora de" : "Con el año de"}
          </span>
          <Picker
            label={`Complemento de ${header}`}
            value={profile.complementos?.[header] ?? ""}
            options={[{ value: "", label: "Ninguna otra" }, ...theirs]}
            onChange={(value) => change(withComplement(profile, field, value || undefined))}
          />
        </>
      )}
      {(column ?? isSpread) &&
        unitChoices(field).length > 1 &&
        !unsureUnits(plan).includes(field) && <UnitPicker {...draft} field={field} />}
      {values.some(Boolean) && (
        <div className={styles.values}>
          {values.map((value, row) => (
            <span key={row} title={value}>
              {value}
            </span>
          ))}
        </div>
      )}
    </div>
  );
}

/** Each of our headers, with where it comes from and the user's first rows under it. */
export function Columns({
  preview,
  ...draft
}: Draft & { readonly preview: Preview }): ReactElement {
  return (
    <>
      {draft.plan.feeds.map(({ field }, at) => (
        <Column
          key={`${draft.plan.table.name}\n${field.header}`}
          {...draft}
          field={field}
          values={preview.rows.slice(0, SHOWN_ROWS).map((row) => shown(field, row[at]))}
        />
      ))}
    </>
  );
}
