import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Button,
  Caption1,
  Input,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { Fragment, useState, type ReactElement } from "react";
import { insertFormula } from "../actions/navigate";
import type { Workbook } from "../actions/workbook";
import { plain } from "../core/plain-text";
import { signatureOf } from "../functions/signature";
import {
  NAMESPACE,
  type FunctionDeclaration,
} from "../procedures/declarations/functions/declaration";
import { DATE_FORMAT } from "../tables/types/date";
import { NoticeBar } from "./notice-bar";
import { SelfTestSection } from "./self-test/self-test-section";
import { Hint } from "./step";
import { dropSecondClick, useWork, type Notice } from "./use-work";

const useStyles = makeStyles({
  header: { "& button": { paddingInline: 0, minHeight: "32px" } },
  name: { fontWeight: tokens.fontWeightSemibold },
  summary: { display: "block", color: tokens.colorNeutralForeground2 },
  panel: {
    display: "grid",
    gap: tokens.spacingVerticalS,
    margin: `${tokens.spacingVerticalXS} 0 ${tokens.spacingVerticalM} 28px`,
  },
  code: {
    padding: tokens.spacingVerticalSNudge,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontSize: tokens.fontSizeBase200,
    overflowWrap: "anywhere",
  },
  parameters: { margin: 0, fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200 },
  help: { margin: `0 0 ${tokens.spacingVerticalXS}` },
  item: {
    paddingBlock: tokens.spacingVerticalXS,
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
  },
});

interface Props {
  readonly workbook: Workbook;
}

function FunctionItem({
  workbook,
  declaration,
}: Props & { readonly declaration: FunctionDeclaration }): ReactElement {
  const styles = useStyles();
  const [notice, setNotice] = useState<Notice>();
  const { name, description, parameters, example, returnsDate } = declaration;
  const { run } = useWork(setNotice);
  const insert = async (): Promise<void> => {
    const address = await insertFormula(
      workbook,
      `=${NAMESPACE}.${name}(${example})`,
      returnsDate ? DATE_FORMAT : undefined,
    );
    setNotice({
      intent: "success",
      title: `Insertada en ${address}`,
      text: "Lleva valores de ejemplo: cámbielos por sus celdas.",
    });
  };
  return (
    <AccordionItem value={name} className={styles.item}>
      <AccordionHeader className={styles.header}>
        <span>
          <span className={styles.name}>{name}</span>
          <Caption1 className={styles.summary}>{description.split(/[,:;]/)[0]}</Caption1>
        </span>
      </AccordionHeader>
      <AccordionPanel className={styles.panel}>
        <code className={styles.code}>={signatureOf(declaration)}</code>
        <Caption1>{description}</Caption1>
        <dl className={styles.parameters}>
          {parameters.map((parameter) => (
            <Fragment key={parameter.name}>
              <dt className={styles.name}>
                {parameter.optional ? `${parameter.name} (opcional)` : parameter.name}
              </dt>
              <dd className={styles.help}>{parameter.description}</dd>
            </Fragment>
          ))}
        </dl>
        <Button onClickCapture={dropSecondClick} onClick={() => run(insert)}>
          Insertar en la celda activa
        </Button>
        {notice && <NoticeBar notice={notice} />}
      </AccordionPanel>
    </AccordionItem>
  );
}

export function FunctionsView({
  workbook,
  functions,
}: Props & { readonly functions: readonly FunctionDeclaration[] }): ReactElement {
  const [query, setQuery] = useState("");
  const words = query.split(/\s+/).map(plain);
  const matching = functions.filter(({ name, description }) =>
    words.every((word) => plain(name + description).includes(word)),
  );
  return (
    <>
      <SelfTestSection workbook={workbook} functions={functions} />
      <Input
        type="search"
        aria-label="Buscar una función"
        placeholder="Buscar por nombre o numeral"
        value={query}
        onChange={(_, { value }) => setQuery(value)}
      />
      <Hint>
        {matching.length > 0
          ? `También puede escribir =${NAMESPACE}. en cualquier celda.`
          : "Ninguna función coincide con la búsqueda."}
      </Hint>
      <Accordion collapsible>
        {matching.map((declaration) => (
          <FunctionItem key={declaration.id} workbook={workbook} declaration={declaration} />
        ))}
      </Accordion>
    </>
  );
}
