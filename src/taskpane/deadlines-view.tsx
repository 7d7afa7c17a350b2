import {
  Button,
  Field,
  Input,
  Link,
  makeStyles,
  Select,
  Text,
  tokens,
} from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { readHolidays, writeDeadlines } from "../actions/deadlines";
import { named } from "../actions/sorting";
import { sheetsOf } from "../actions/sources";
import { allOrNothing, type Workbook } from "../actions/workbook";
import type { HolidayOverrides } from "../core/business-days";
import { partsOf, currentDay } from "../core/calendar";
import { calendarFile } from "../core/deadlines/icalendar";
import { REGULATOR, type Deadline, type Role } from "../core/deadlines/obligations";
import { DEADLINES_NOTE, deadlineText } from "../core/deadlines/wording";
import { plain } from "../core/plain-text";
import type { Task } from "../core/task";
import { UserError } from "../core/user-error";
import { countText, dayText } from "../core/wording";
import { findRole, deadlinesOf, ROLES } from "../procedures/deadlines";
import { HOLIDAYS } from "../tables/holidays";
import { dayFromText } from "../tables/read/date-text";
import { canDownload, download, NO_DOWNLOADS } from "./download";
import { NoticeBar } from "./notice-bar";
import { ButtonRow, Hint } from "./step";
import { useWork, withRemarks, type Notice } from "./use-work";

const useStyles = makeStyles({
  choices: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 2fr) minmax(0, 1fr)",
    gap: tokens.spacingHorizontalS,
  },
  wide: { gridColumn: "1 / -1" },
  list: { margin: 0, padding: 0, listStyleType: "none" },
  item: {
    display: "grid",
    gap: tokens.spacingVerticalXXS,
    paddingBlock: tokens.spacingVerticalS,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  day: { color: tokens.colorBrandForeground1 },
});

/** The first liquidation under 056-2020. */
const FIRST_OFFERED = 2021;

function DeadlineList({ deadlines }: { readonly deadlines: readonly Deadline[] }): ReactElement {
  const styles = useStyles();
  return (
    <ul className={styles.list} aria-label="Plazos del año">
      {deadlines.map((deadline) => (
        <li key={deadline.id} className={styles.item}>
          <Text weight="semibold" className={styles.day}>
            {deadline.due === undefined ? "Sin fecha fija" : dayText(deadline.due)}
          </Text>
          <Text weight="semibold">{deadline.title}</Text>
          <Hint>
            {deadlineText(deadline)} {deadline.numeral}.
          </Hint>
        </li>
      ))}
    </ul>
  );
}

async function holidaysOf(workbook: Workbook, task: Task): Promise<HolidayOverrides> {
  const [table] = named(HOLIDAYS, await sheetsOf(workbook, task));
  if (!table)
    throw new UserError("Este libro no tiene la hoja Feriados. Créela con «Crear plantillas».");
  return readHolidays(table, task);
}

export function DeadlinesView({ workbook }: { readonly workbook: Workbook }): ReactElement {
  const styles = useStyles();
  const [today] = useState(currentDay);
  const thisYear = partsOf(today).year;
  const [role, setRole] = useState<Role>(ROLES[0] ?? REGULATOR);
  const [year, setYear] = useState(thisYear);
  const [published, setPublished] = useState("");
  const [holidays, setHolidays] = useState<HolidayOverrides>();
  const [showsPast, setShowsPast] = useState(false);
  const [notice, setNotice] = useState<Notice>();
  const { progress, run } = useWork(setNotice);

  const typed = dayFromText(published);
  const preliquidation = typed !== undefined && partsOf(typed).year === year ? typed : undefined;
  const deadlines = deadlinesOf(role, { year, holidays, preliquidation });
  const past = deadlines.filter(
    ({ stated }) => year === thisYear && stated !== undefined && stated < today,
  );
  const years = Array.from(
    { length: thisYear + 3 - FIRST_OFFERED },
    (_, index) => FIRST_OFFERED + index,
  );

  const save = (): void => {
    download(`plazos-${plain(role)}-${year}.ics`, calendarFile(deadlines, new Date()));
    setNotice({
      intent: "info",
      ...(canDownload()
        ? {
            title: "Calendario listo",
            text: "Abra el archivo .ics con su calendario. Si no se descargó, use «Crear hoja».",
          }
        : {
            title: "Use «Crear hoja»",
            text: `${NO_DOWNLOADS} Para obtener el .ics, abra el libro en Excel para la web.`,
          }),
    });
  };
  const write = async (task: Task): Promise<void> => {
    const sheet = await allOrNothing(workbook, () =>
      writeDeadlines(workbook, `Plazos de ${year}: ${role}`, deadlines, task),
    );
    const title = `Plazos escritos en la hoja ${sheet}`;
    setNotice(withRemarks({ intent: "success", title }, workbook));
  };
  const applyHolidays = async (task: Task): Promise<void> => {
    const read = await holidaysOf(workbook, task);
    setHolidays(read);
    setNotice({
      intent: "success",
      title: `Hoja Feriados: ${countText(read.size, "día corregido", "días corregidos")}`,
    });
  };

  return (
    <>
      <div className={styles.choices}>
        <Field label="Su rol">
          <Select value={role} onChange={(_, { value }) => setRole(findRole(value) ?? role)}>
            {ROLES.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </Select>
        </Field>
        <Field label="Año">
          <Select value={year} onChange={(_, { value }) => setYear(Number(value))}>
            {years.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </Select>
        </Field>
        {deadlines.some(({ followsPreliquidation }) => followsPreliquidation) && (
          <Field
            className={styles.wide}
            label="Preliquidación publicada el (opcional)"
            validationMessage={
              published !== "" && preliquidation === undefined
                ? `Escriba una fecha de ${year}, como dd/mm/aaaa.`
                : undefined
            }
          >
            <Input
              placeholder="dd/mm/aaaa"
              value={published}
              onChange={(_, { value }) => setPublished(value)}
            />
          </Field>
        )}
      </div>
      <ButtonRow>
        <Button disabledFocusable={progress !== undefined} onClick={() => run(write)}>
          Crear hoja
        </Button>
        <Button
          appearance="primary"
          disabledFocusable={deadlines.every(({ due }) => due === undefined)}
          onClick={save}
        >
          Descargar .ics
        </Button>
      </ButtonRow>
      {notice && <NoticeBar notice={notice} />}
      <Hint>
        {DEADLINES_NOTE} Cuentan los feriados nacionales; para otros días,{" "}
        <Link inline style={{ fontSize: "inherit" }} onClick={() => run(applyHolidays)}>
          aplique la hoja Feriados
        </Link>
        .
      </Hint>
      {past.length > 0 && (
        <Link onClick={() => setShowsPast(!showsPast)}>
          {showsPast ? "Ocultar" : "Mostrar"}{" "}
          {countText(past.length, "plazo vencido", "plazos vencidos")}
        </Link>
      )}
      <DeadlineList deadlines={deadlines.filter((each) => showsPast || !past.includes(each))} />
    </>
  );
}
