import { Checkbox } from "@fluentui/react-components";
import { type ReactElement } from "react";
import { cautionOn } from "../../../actions/mapping/doubts";
import {
  isOmitted,
  withFactor,
  withFixed,
  withOmission,
  withValue,
} from "../../../actions/mapping/edits";
import { lacksOtherHalf } from "../../../actions/mapping/plan";
import { isGiven } from "../../../actions/mapping/profile";
import { startsAtMidnight, unsureUnits, type Stranger } from "../../../actions/mapping/questions";
import { unitChoices } from "../../../actions/mapping/units";
import { isMoment, isMonth } from "../../../actions/mapping/values";
import { countText, quoted } from "../../../core/wording";
import type { Field } from "../../../tables/table";
import { Hint } from "../../step";
import { Answer, Choice, optionsOf } from "./answer";
import { useStrangers, type Draft, type Preview } from "./draft";

// What the file does not say. A question stays once answered, so that the answer can be changed.

const OMIT = "omitir";

/** A meter may give each quarter hour's mean power. */
const MEAN_POWERS = [
  { label: "kW medios", factor: 0.25 },
  { label: "MW medios", factor: 250 },
];

function FixedQuestion({ plan, change, field }: Draft & { readonly field: Field }): ReactElement {
  const { profile } = plan;
  const isYear = field.header === profile.ancho?.encabezados && isMonth(field);
  return (
    <Answer
      field={field}
      label={isYear ? "Año de los meses" : field.header}
      hint={
        isYear
          ? undefined
          : `${field.help} Vale para todas las filas, salvo que elija abajo su columna.`
      }
      value={String(profile.fijos[field.header] ?? "")}
      onChange={(value) => change(withFixed(profile, field, value))}
    />
  );
}

function UnitQuestion({ plan, change, field }: Draft & { readonly field: Field }): ReactElement {
  const { profile } = plan;
  const column = profile.columnas[field.header];
  return (
    <Choice
      label={`¿En qué unidad ${column === undefined ? "están las cifras" : `está ${quoted(column)}`}?`}
      options={[
        ...unitChoices(field),
        ...(plan.feeds.some((feed) => isMoment(feed.field)) ? MEAN_POWERS : []),
      ].map(({ label, factor }) => ({ label, value: String(factor) }))}
      value={String(profile.factores[field.header] ?? "")}
      onChange={(value) => change(withFactor(profile, field, Number(value)))}
    />
  );
}

function StrangerQuestion({
  plan,
  change,
  stranger,
}: Draft & { readonly stranger: Stranger }): ReactElement {
  const { profile } = plan;
  const { field, value, rows } = stranger;
  const column = profile.columnas[field.header];
  const omits = column !== undefined && isOmitted(profile, column, value);
  const ours = String(profile.valores[field.header]?.[value] ?? "");
  const answer = (given: string, omit: boolean): void => {
    const changed = withValue(profile, field, value, given === "" ? undefined : given);
    change(column === undefined ? changed : withOmission(changed, column, value, omit));
  };
  const count = countText(rows, "fila");
  const label = value
    ? `¿Qué ${field.header} es ${quoted(value)}? (${count})`
    : `${count} sin ${quoted(column ?? field.header)}`;
  const omission = column === undefined ? [] : [{ value: OMIT, label: "Dejar fuera" }];
  const options = value
    ? field.type.options && optionsOf(field.type.options)
    : [{ value: "", label: "Completar en la hoja" }];
  const caution = cautionOn(field, value);
  if (options)
    return (
      <>
        <Choice
          label={label}
          options={[...options, ...omission]}
          value={omits ? OMIT : ours}
          onChange={(given) => answer(given === OMIT ? "" : given, given === OMIT)}
        />
        {caution && <Hint>{caution}</Hint>}
      </>
    );
  return (
    <div>
      <Answer field={field} label={label} value={ours} onChange={(given) => answer(given, false)} />
      {column !== undefined && (
        <Checkbox
          label="Dejar fuera"
          checked={omits}
          onChange={(_, { checked }) => answer("", checked === true)}
        />
      )}
    </div>
  );
}

const MARKS = [
  { value: "punto", label: "Punto: 1,234 es mil…" },
  { value: "coma", label: "Coma: 1.234 es mil…" },
];

export function Questions({
  preview,
  ...draft
}: Draft & { readonly preview: Preview }): ReactElement {
  const { plan, change } = draft;
  const { profile } = plan;
  const strangers = useStrangers(plan);
  const unfixed = { ...plan, profile: { ...profile, fijos: {} } };
  const lacking = plan.feeds
    .map(({ field }) => field)
    .filter((field) =>
      field.header === profile.ancho?.encabezados
        ? lacksOtherHalf(unfixed)
        : field.required && !isGiven(field, unfixed.profile),
    );
  const asksMark = profile.decimal !== undefined || preview.isAmbiguous;
  return (
    <>
      {lacking.map((field) => (
        <FixedQuestion key={field.header} {...draft} field={field} />
      ))}
      {unsureUnits(plan).map((field) => (
        <UnitQuestion key={field.header} {...draft} field={field} />
      ))}
      {asksMark && (
        <Choice
          label="¿Cuál es el separador decimal?"
          options={MARKS}
          value={profile.decimal ?? ""}
          onChange={(mark) => change({ ...profile, decimal: mark === "coma" ? mark : "punto" })}
        />
      )}
      {(startsAtMidnight(plan) || profile.inicio) && (
        <Checkbox
          label="Cada hora marca el inicio de su cuarto de hora, no el fin"
          checked={profile.inicio ?? false}
          onChange={(_, { checked }) =>
            change({ ...profile, inicio: checked === true || undefined })
          }
        />
      )}
      {strangers?.map((stranger) => (
        <StrangerQuestion
          key={`${stranger.field.header}\n${stranger.value}`}
          {...draft}
          stranger={stranger}
        />
      )) ?? <Hint>Revisando todas las filas…</Hint>}
    </>
  );
}
