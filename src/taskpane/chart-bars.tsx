import { Link, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { numberText, shortened } from "../core/wording";
import { seriesColor, type ChartFigures } from "../sheets/chart";

const useStyles = makeStyles({
  plot: { width: "100%", fontSize: "10px", fill: tokens.colorNeutralForeground2 },
  grid: { stroke: tokens.colorNeutralStroke2 },
  zero: { stroke: tokens.colorNeutralStrokeAccessible },
  more: { justifySelf: "start", fontSize: tokens.fontSizeBase200 },
});

const [WIDTH, BAR, GAP, CHARACTER, CAPITAL] = [320, 11, 4, 6, 7];
const LONGEST_LABEL = 16;

/** Past this many bars, only the first categories show until the user asks for all. */
const [MOST_BARS, FIRST_CATEGORIES] = [40, 8];

interface Props {
  readonly chart: ChartFigures;
  readonly description: string;
}

/** A row for each category, with its name and figures, for names that do not fit under columns. */
export function ChartBars({ chart, description }: Props): ReactElement {
  const styles = useStyles();
  const [isOpen, setOpen] = useState(false);
  const { categories, series, decimals } = chart;
  const isLong = categories.length * series.length > MOST_BARS;
  const shown = isLong && !isOpen ? categories.slice(0, FIRST_CATEGORIES) : categories;
  const values = series.flatMap((each) => each.values);
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const left = CAPITAL * Math.min(LONGEST_LABEL, Math.max(...categories.map((c) => c.length))) + 6;
  const figures = CHARACTER * Math.max(...values.map((one) => numberText(one, decimals).length));
  const x = (value: number): number =>
    left + ((value - low) / (high - low || 1)) * (WIDTH - left - figures - 6);
  const row = series.length * BAR + GAP;
  const height = shown.length * row;
  return (
    <>
      <svg
        className={styles.plot}
        viewBox={`0 0 ${WIDTH} ${height}`}
        role="img"
        aria-label={description}
      >
        {shown.map((category, index) => (
          <g key={index} transform={`translate(0 ${index * row})`}>
            <title>{category}</title>
            <line className={styles.grid} x2={WIDTH} y1={row} y2={row} />
            <text y={row / 2 + 3.5}>{shortened(category, LONGEST_LABEL)}</text>
            {series.map(({ name, values: { [index]: value = 0 } }, line) => (
              <g key={name} transform={`translate(0 ${GAP / 2 + line * BAR})`}>
                <rect
                  x={x(Math.min(value, 0))}
                  y={1}
                  width={Math.abs(x(value) - x(0))}
                  height={BAR - 2}
                  fill={seriesColor(line)}
                />
                <text x={WIDTH} y={BAR - 2} textAnchor="end">
                  {numberText(value, decimals)}
                </text>
              </g>
            ))}
          </g>
        ))}
        <line className={styles.zero} x1={x(0)} x2={x(0)} y2={height} />
      </svg>
      {isLong && (
        <Link className={styles.more} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? "Mostrar menos" : `Mostrar las ${categories.length} filas`}
        </Link>
      )}
    </>
  );
}
