import { Caption1, Caption2, Input, makeStyles, Text, tokens } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { numberText } from "../core/wording";
import { titleOf } from "../procedures/catalog";
import {
  acceptedText,
  canBeAccepted,
  countOf,
  severityText,
  type Finding,
} from "../tables/findings";
import { isKnown, isOffered } from "../tables/remedy";
import { AcceptButton, SmallButton } from "./finding-actions";
import { causesAmong, shelvesOf } from "./finding-groups";
import { FindingItem, FIRST_SHOWN, type Handlers } from "./finding-item";
import { PagedList } from "./paged-list";
import { Hint } from "./step";
import { useMatching } from "./use-matching";

const FILTER_FROM = 6;

const useStyles = makeStyles({
  group: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: tokens.spacingVerticalXS },
  heading: { margin: 0 },
  kind: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "baseline",
    columnGap: tokens.spacingHorizontalS,
    margin: `${tokens.spacingVerticalS} 0 0`,
    overflowWrap: "anywhere",
  },
  title: { fontWeight: tokens.fontWeightSemibold },
  code: { color: tokens.colorNeutralForeground3 },
  actions: {
    display: "flex",
    flexWrap: "wrap",
    gap: tokens.spacingHorizontalXS,
    ":empty": { display: "none" },
  },
});

interface Props extends Handlers {
  readonly findings: readonly Finding[];
}

function Kind({ code, findings, ...handlers }: Props & { readonly code: string }): ReactElement {
  const styles = useStyles();
  const { mending } = handlers;
  const { causes, remedies, warnings, count } = useMemo(
    () => ({
      causes: causesAmong(findings),
      remedies: findings
        .map(({ remedy, accepted }) => (accepted ? undefined : remedy))
        .filter(isOffered)
        .filter(isKnown),
      warnings: findings.filter(canBeAccepted),
      count: countOf(findings),
    }),
    [findings],
  );
  return (
    <>
      <h4 className={styles.kind}>
        <Caption1 className={styles.title}>
          {titleOf(code)} · {numberText(count)}
        </Caption1>{" "}
        <Caption2 className={styles.code}>{code}</Caption2>
      </h4>
      <div className={styles.actions}>
        {mending && remedies.length > 1 && causes.heads.length > 1 && (
          <SmallButton onClick={() => mending.mend(remedies)}>
            {`Corregir los ${numberText(remedies.length)}…`}
          </SmallButton>
        )}
        {mending?.accept && warnings.length > 1 && (
          <AcceptButton
            label={`Aceptar las ${numberText(warnings.length)}`}
            onAccept={(reason) => mending.accept?.(warnings, reason)}
          />
        )}
      </div>
      <PagedList items={causes.heads} first={FIRST_SHOWN}>
        {(head, index) => (
          // By place, so that a value half typed does not pass to another finding when filtering.
          <FindingItem
            key={`${index} ${head.sheet} ${head.line}`}
            cause={causes.shared.get(head) ?? [head]}
            {...handlers}
          />
        )}
      </PagedList>
    </>
  );
}

export function FindingsList({ findings, ...handlers }: Props): ReactElement {
  const styles = useStyles();
  const [query, setQuery] = useState("");
  const shown = useMatching(findings, query);
  const shelves = useMemo(() => shelvesOf(shown), [shown]);
  return (
    <>
      {findings.length >= FILTER_FROM && (
        <Input
          type="search"
          aria-label="Filtrar los hallazgos"
          placeholder="Filtrar por gravedad, hoja, empresa…"
          value={query}
          onChange={(_, { value }) => setQuery(value)}
        />
      )}
      {shown !== findings && (
        <Hint>
          Coinciden {numberText(countOf(shown))} de {numberText(countOf(findings))} hallazgos.
        </Hint>
      )}
      {shelves.map(({ standing, findings: own, kinds }) => (
        <section key={standing} className={styles.group}>
          <Text as="h3" weight="semibold" className={styles.heading}>
            {standing === "aceptada"
              ? acceptedText(own.length)
              : severityText(standing, countOf(own))}
          </Text>
          {kinds.map(([code, kind]) => (
            <Kind key={code} code={code} findings={kind} {...handlers} />
          ))}
        </section>
      ))}
    </>
  );
}
