import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Caption1,
  Input,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import type { Workbook } from "../../actions/workbook";
import { plain } from "../../core/plain-text";
import { groupsOf, mainFunctions } from "../../functions/groups";
import {
  NAMESPACE,
  type FunctionDeclaration,
} from "../../procedures/declarations/functions/declaration";
import { SelfTestSection } from "../self-test/self-test-section";
import { Hint, Step } from "../step";
import { FunctionForm } from "./function-form";

const useStyles = makeStyles({
  header: { "& button": { paddingInline: 0, minHeight: "32px" } },
  name: { fontWeight: tokens.fontWeightSemibold },
  summary: { display: "block", color: tokens.colorNeutralForeground2 },
  panel: { margin: `${tokens.spacingVerticalXS} 0 ${tokens.spacingVerticalM}` },
  item: {
    paddingBlock: tokens.spacingVerticalXS,
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
  },
  group: {
    "& > summary": { cursor: "pointer", paddingBlock: tokens.spacingVerticalSNudge },
    "&[open] > summary": { fontWeight: tokens.fontWeightSemibold },
  },
});

interface Props {
  readonly workbook: Workbook;
  readonly functions: readonly FunctionDeclaration[];
}

/** A comma until the host says otherwise: it is only shown, and never written in a formula. */
function useSeparator(workbook: Workbook): string {
  const [separator, setSeparator] = useState(",");
  useEffect(() => {
    workbook.argumentSeparator?.().then(setSeparator, () => undefined);
  }, [workbook]);
  return separator;
}

function FunctionList({
  workbook,
  functions,
  separator,
}: Props & { readonly separator: string }): ReactElement {
  const styles = useStyles();
  return (
    <Accordion collapsible>
      {functions.map((declaration) => (
        <AccordionItem key={declaration.id} value={declaration.id} className={styles.item}>
          <AccordionHeader className={styles.header}>
            <span>
              <span className={styles.name}>{declaration.name}</span>
              <Caption1 className={styles.summary}>
                {declaration.description.split(/[,:;]/)[0]}
              </Caption1>
            </span>
          </AccordionHeader>
          <AccordionPanel className={styles.panel}>
            <FunctionForm workbook={workbook} declaration={declaration} separator={separator} />
          </AccordionPanel>
        </AccordionItem>
      ))}
    </Accordion>
  );
}

export function FunctionsView({ workbook, functions }: Props): ReactElement {
  const styles = useStyles();
  const [query, setQuery] = useState("");
  const separator = useSeparator(workbook);
  const words = query.split(/\s+/).map(plain);
  const matching = functions.filter(({ name, description }) =>
    words.every((word) => plain(name + description).includes(word)),
  );
  const main = mainFunctions(functions);
  const list = (listed: readonly FunctionDeclaration[]): ReactElement => (
    <FunctionList workbook={workbook} functions={listed} separator={separator} />
  );
  return (
    <>
      <Input
        type="search"
        aria-label="Buscar una función"
        placeholder="Buscar por nombre o numeral"
        value={query}
        onChange={(_, { value }) => setQuery(value)}
      />
      {query.trim() === "" ? (
        <>
          <Step title="Principales">{list(main)}</Step>
          <Step title="Las demás, por tarea">
            <div>
              {groupsOf(functions.filter((one) => !main.includes(one))).map((group) => (
                <details key={group.title} className={styles.group}>
                  <summary>{group.title}</summary>
                  {list(group.functions)}
                </details>
              ))}
            </div>
          </Step>
        </>
      ) : (
        list(matching)
      )}
      <Hint>
        {matching.length > 0
          ? `También puede escribir =${NAMESPACE}. en cualquier celda.`
          : "Ninguna función coincide con la búsqueda."}
      </Hint>
      <SelfTestSection workbook={workbook} functions={functions} />
    </>
  );
}
