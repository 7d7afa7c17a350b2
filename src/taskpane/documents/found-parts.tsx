import { Text } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { groupBy } from "../../core/grouping";
import { countText } from "../../core/wording";
import type { FoundPart, Reading } from "../../procedures/declarations/document-reader";
import { Hint, More } from "../step";

/** A longer list is folded, so that the button under it stays near. */
const MOST_UNFOLDED = 5;

function Lines({
  label,
  lines,
}: {
  readonly label: string;
  readonly lines: readonly string[];
}): ReactElement {
  const items = lines.map((line, at) => <Hint key={at}>{line}</Hint>);
  return lines.length > MOST_UNFOLDED ? (
    <More label={`${label} (${lines.length})`}>{items}</More>
  ) : (
    <>{items}</>
  );
}

function partText({ title, rows, hasErrors }: FoundPart): string {
  return hasErrors ? `✗ ${title}: no se carga` : `✓ ${title} (${countText(rows, "fila")})`;
}

/** What the text has, document by document, and what it lacks. */
export function FoundParts({ reading }: { readonly reading: Reading }): ReactElement {
  return (
    <>
      {[...groupBy(reading.found, ({ group }) => group)].map(([group, parts]) => (
        <Fragment key={group}>
          <Text weight="semibold" size={200}>
            {group}
          </Text>
          <Lines label="Ver lo encontrado" lines={parts.map(partText)} />
        </Fragment>
      ))}
      {reading.missing.length > 0 && (
        <>
          <Text weight="semibold" size={200}>
            No está en el texto
          </Text>
          <Lines label="Ver lo que falta" lines={reading.missing} />
        </>
      )}
    </>
  );
}
