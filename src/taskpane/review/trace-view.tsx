import { Button, Link, makeStyles, Text, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { TraceView } from "../../actions/review/trace";
import { NoticeBar } from "../notice-bar";
import { Hint } from "../step";
import { ExplanationView } from "./explanation-view";
import { TraceTree } from "./trace-tree";
import type { Tracing } from "./use-trace";

const useStyles = makeStyles({
  trace: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalS,
    overflowWrap: "anywhere",
  },
  bar: { display: "flex", alignItems: "center", justifyContent: "space-between" },
  heading: { margin: 0 },
  crumbs: {
    margin: 0,
    padding: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& li": { display: "inline" },
    "& li + li::before": { content: '" › "', color: tokens.colorNeutralForeground2 },
  },
  crumb: { fontSize: "inherit" },
});

interface Props {
  readonly tracing: Tracing;
  readonly view: TraceView;
}

function Breadcrumbs({ tracing, view }: Props): ReactElement {
  const styles = useStyles();
  return (
    <nav aria-label="Ruta">
      <ol className={styles.crumbs}>
        {view.path.map((node) => (
          <li key={node.id} aria-current={node === view.selected ? "location" : undefined}>
            {node === view.selected ? (
              node.operand.label
            ) : (
              <Link
                as="span"
                inline
                className={styles.crumb}
                onClick={() => tracing.move((trace) => trace.select(node))}
              >
                {node.operand.label}
              </Link>
            )}
          </li>
        ))}
      </ol>
    </nav>
  );
}

function Current({ tracing, view }: Props): ReactElement {
  const { move, failure } = tracing;
  const { explanation, caveat } = view;
  return (
    <>
      {caveat && <NoticeBar notice={{ intent: "warning", title: "Hay errores", text: caveat }} />}
      <TraceTree view={view} move={move} />
      <Breadcrumbs tracing={tracing} view={view} />
      {failure && <NoticeBar notice={failure} />}
      {explanation ? (
        <ExplanationView
          explanation={explanation}
          onOpen={(place) => move((trace) => trace.activateOperand(place))}
        />
      ) : (
        <Hint>Elija una línea para ver su detalle. Las flechas recorren el árbol.</Hint>
      )}
    </>
  );
}

/** Once the workbook changes, the figures give way to `refreshButton`. */
export function TracePanel({
  tracing,
  view,
  refreshButton,
}: Props & { readonly refreshButton: ReactElement }): ReactElement {
  const styles = useStyles();
  const text = `La explicación de «${view.lines[0]?.node.operand.label ?? ""}» ya no está al día.`;
  return (
    <section
      className={styles.trace}
      aria-label="Explicación"
      onKeyDown={({ key }) => key === "Escape" && tracing.close()}
    >
      <div className={styles.bar}>
        <Text as="h2" weight="semibold" className={styles.heading}>
          De dónde sale
        </Text>
        <Button size="small" aria-label="Cerrar la explicación" onClick={tracing.close}>
          Cerrar
        </Button>
      </div>
      {tracing.isStale ? (
        <>
          <NoticeBar notice={{ intent: "warning", title: "El libro cambió", text }} />
          {refreshButton}
        </>
      ) : (
        <Current tracing={tracing} view={view} />
      )}
    </section>
  );
}
