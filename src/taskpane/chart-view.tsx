import { Caption1, makeStyles, Text, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { listText, numberText, shortened } from "../core/wording";
import { seriesColor, type ChartFigures } from "../sheets/chart";
import { ChartBars } from "./chart-bars";
import { ticksOf } from "../sheets/charts/scale";

const useStyles = makeStyles({
  figure: { display: "grid", gap: tokens.spacingVerticalXS, margin: 0, minWidth: 0 },
  plot: { width: "100%", fontSize: "10px", fill: tokens.colorNeutralForeground2 },
  grid: { stroke: tokens.colorNeutralStroke2 },
  legend: { display: "flex", flexWrap: "wrap", columnGap: tokens.spacingHorizontalM },
  data: { overflowX: "auto", fontSize: tokens.fontSizeBase200 },
  table: { width: "100%", textAlign: "right", fontVariantNumeric: "tabular-nums" },
});

const [WIDTH, HEIGHT, TOP, BOTTOM, CHARACTER] = [320, 170, 8, 150, 6];
const LONGEST_LABEL = 12;

/** Lines differ in more than colour. */
const DASHES = ["", "6 3", "2 2", "8 3 2 3"];

interface Props {
  readonly chart: ChartFigures;
}

interface Frame {
  /** The middle of a category's band. */
  readonly x: (index: number) => number;
  readonly y: (value: number) => number;
  readonly band: number;
}

function stroke(index: number): object {
  const strokeDasharray = DASHES[index % DASHES.length];
  return { stroke: seriesColor(index), strokeDasharray, strokeWidth: 2, fill: "none" };
}

function marks({ kind, series }: ChartFigures, { x, y, band }: Frame): ReactElement[] {
  const width = (band * 0.8) / series.length;
  return series.flatMap(({ values }, line) =>
    kind === "line" ? (
      <polyline
        key={line}
        points={values.map((value, index) => `${x(index)},${y(value)}`).join(" ")}
        {...stroke(line)}
      />
    ) : (
      values.map((value, index) => (
        <rect
          key={`${line} ${index}`}
          x={x(index) - band * 0.4 + line * width}
          y={y(Math.max(value, 0))}
          width={width}
          height={Math.abs(y(value) - y(0))}
          fill={seriesColor(line)}
        />
      ))
    ),
  );
}

function descriptionOf({ title, series }: ChartFigures): string {
  return `${title}: ${listText(series.map(({ name }) => name))}. Las cifras están en «Ver los datos».`;
}

function Plot({ chart }: Props): ReactElement {
  const styles = useStyles();
  const { kind, categories, series, decimals } = chart;
  const values = series.flatMap((each) => each.values);
  const ticks = ticksOf(kind === "column" ? [0, ...values] : values, decimals);
  const [low = 0, high = 1] = [ticks[0], ticks.at(-1)];
  const left = CHARACTER * Math.max(...ticks.map((tick) => numberText(tick, decimals).length)) + 6;
  const band = (WIDTH - left) / categories.length;
  const x = (index: number): number => left + band * (index + 0.5);
  const y = (value: number): number => BOTTOM - ((value - low) / (high - low)) * (BOTTOM - TOP);
  const labels = categories.map((text) => shortened(text, LONGEST_LABEL));
  const room = CHARACTER * Math.max(...labels.map((label) => label.length)) + 4;
  const isLabelled = (index: number): boolean =>
    index % Math.ceil(room / band) === 0 && (room <= band || x(index) + room / 2 <= WIDTH);
  const description = descriptionOf(chart);
  // A month can be told from its neighbours, but a holder or a bar needs its own name.
  if (kind === "column" && (room > band || labels.some((label) => !categories.includes(label))))
    return <ChartBars chart={chart} description={description} />;
  return (
    <svg
      className={styles.plot}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={description}
    >
      {ticks.map((tick) => (
        <g key={tick}>
          <line className={styles.grid} x1={left} x2={WIDTH} y1={y(tick)} y2={y(tick)} />
          <text x={left - 4} y={y(tick) + 3} textAnchor="end">
            {numberText(tick, decimals)}
          </text>
        </g>
      ))}
      {labels.map(
        (label, index) =>
          isLabelled(index) && (
            <text key={index} x={x(index)} y={HEIGHT - 5} textAnchor="middle">
              {label}
            </text>
          ),
      )}
      {marks(chart, { x, y, band })}
    </svg>
  );
}

function Figures({ chart: { title, categories, series, decimals } }: Props): ReactElement {
  const styles = useStyles();
  return (
    <details className={styles.data}>
      <summary>Ver los datos</summary>
      <table className={styles.table} aria-label={title}>
        <thead>
          <tr>
            <td />
            {series.map(({ name }) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {categories.map((category, index) => (
            <tr key={index}>
              <th scope="row">{category}</th>
              {series.map(({ name, values }) => (
                <td key={name}>{numberText(values[index] ?? 0, decimals)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}

export function ChartView({ chart }: Props): ReactElement {
  const styles = useStyles();
  return (
    <figure className={styles.figure}>
      <figcaption>
        <Text weight="semibold">{chart.title}</Text>
      </figcaption>
      <Plot chart={chart} />
      <div className={styles.legend}>
        {chart.series.map(({ name }, index) => (
          <Caption1 key={name}>
            <svg width="20" height="8" aria-hidden>
              {chart.kind === "line" ? (
                <line x2="20" y1="4" y2="4" {...stroke(index)} />
              ) : (
                <rect width="20" height="8" fill={seriesColor(index)} />
              )}
            </svg>{" "}
            {name}
          </Caption1>
        ))}
      </div>
      <Figures chart={chart} />
    </figure>
  );
}
