import { Button, Caption1, makeStyles, Textarea, tokens } from "@fluentui/react-components";
import { CheckmarkCircle16Filled, DismissCircle16Filled } from "@fluentui/react-icons";
import { Fragment, useEffect, useRef, useState, type ReactElement } from "react";
import { diagnosisText, tallyOf } from "../../actions/self-test/report";
import type { CheckResult, Diagnosis } from "../../actions/self-test/self-test";
import { groupBy } from "../../core/grouping";
import { countText } from "../../core/wording";
import { NoticeBar } from "../notice-bar";
import { Hint, More } from "../step";
import type { Notice } from "../use-work";

const useStyles = makeStyles({
  stack: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: tokens.spacingVerticalS },
  list: { display: "grid", gap: tokens.spacingVerticalXS, margin: 0, padding: 0 },
  result: {
    display: "grid",
    gridTemplateColumns: "16px minmax(0, 1fr)",
    columnGap: tokens.spacingHorizontalS,
    overflowWrap: "anywhere",
  },
  passed: { color: tokens.colorStatusSuccessForeground1 },
  failed: { color: tokens.colorStatusDangerForeground1 },
  detail: { gridColumn: 2, color: tokens.colorNeutralForeground2 },
  facts: {
    display: "grid",
    gridTemplateColumns: "auto 1fr",
    columnGap: tokens.spacingHorizontalS,
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    color: tokens.colorNeutralForeground2,
    "& dd": { margin: 0, textAlign: "right" },
  },
});

/** When the add-in's functions are not loaded, every one of them fails. */
const FAILURES_ON_TOP = 5;

function Results({ results }: Pick<Diagnosis, "results">): ReactElement {
  const styles = useStyles();
  return (
    <ul className={styles.list}>
      {results.map(({ name, passed, detail }) => (
        <li key={name} className={styles.result}>
          {passed ? (
            <CheckmarkCircle16Filled className={styles.passed} aria-label="Bien" />
          ) : (
            <DismissCircle16Filled className={styles.failed} aria-label="Falla" />
          )}
          <Caption1>{name}</Caption1>
          {detail && <Caption1 className={styles.detail}>{detail}</Caption1>}
        </li>
      ))}
    </ul>
  );
}

function noticeFor(failures: readonly CheckResult[], total: number): Notice {
  if (failures.length === 0)
    return { intent: "success", title: `Se superaron las ${total} pruebas` };
  return {
    intent: "error",
    title: `${countText(failures.length, "prueba fallida", "pruebas fallidas")} de ${total}`,
    text: "Copie el informe y envíelo a quien le da soporte. No contiene datos del libro.",
  };
}

/** Excel on the web denies its panes the clipboard, so the text can also be copied by hand. */
function CopyButton({ text }: { readonly text: string }): ReactElement {
  const [copy, setCopy] = useState<"done" | "refused">();
  const box = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    if (copy !== "refused") return;
    box.current?.focus();
    box.current?.select();
  }, [copy]);
  const write = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setCopy("done");
    } catch {
      setCopy("refused");
    }
  };
  return (
    <>
      <Button onClick={() => void write()}>Copiar el informe</Button>
      {copy && (
        <div role="status">
          <Hint>
            {copy === "done"
              ? "Informe copiado."
              : "El panel no puede usar el portapapeles. Copie este texto con Ctrl+C (⌘C en Mac)."}
          </Hint>
        </div>
      )}
      {copy === "refused" && (
        <Textarea ref={box} readOnly size="small" rows={6} aria-label="Informe" value={text} />
      )}
    </>
  );
}

export function DiagnosisView({ diagnosis }: { readonly diagnosis: Diagnosis }): ReactElement {
  const styles = useStyles();
  const { facts, results } = diagnosis;
  const failures = results.filter(({ passed }) => !passed);
  return (
    <div className={styles.stack}>
      <NoticeBar notice={noticeFor(failures, results.length)} />
      {failures.length > 0 && <Results results={failures.slice(0, FAILURES_ON_TOP)} />}
      <CopyButton text={diagnosisText(diagnosis)} />
      {[...groupBy(results, ({ group }) => group)].map(([group, own]) => (
        <More key={group} label={`${group}: ${tallyOf(own)}`}>
          <Results results={own} />
        </More>
      ))}
      <dl className={styles.facts}>
        {facts.map(([label, value]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
      </dl>
    </div>
  );
}
