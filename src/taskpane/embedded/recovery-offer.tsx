import {
  Button,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  MessageBarTitle,
} from "@fluentui/react-components";
import { DismissRegular } from "@fluentui/react-icons";
import { useEffect, useState, type ReactElement } from "react";
import { DiscardDialog } from "./discard-dialog";
import { abandonedWork, erase, type KeptWork } from "./kept-work";

interface Props {
  readonly isBusy: boolean;
  /** Calls `done` unless the user backs out. */
  readonly onRecover: (work: KeptWork, done: () => void) => void;
}

function timeText({ time }: KeptWork): string {
  return new Date(time).toLocaleString("es-PE", { dateStyle: "long", timeStyle: "short" });
}

/** Offers the unsaved work of earlier visits, one workbook at a time. */
export function RecoveryOffer({ isBusy, onRecover }: Props): ReactElement | undefined {
  const [works, setWorks] = useState<readonly KeptWork[]>([]);
  const [isAsking, setAsking] = useState(false);
  // Where the storage is barred there is nothing to offer, and the bar says so at the first change.
  useEffect(() => void abandonedWork().then(setWorks, () => undefined), []);
  const [work, ...older] = works;
  if (!work) return undefined;
  const next = (): void => setWorks(older);
  const later = (
    <Button
      appearance="transparent"
      aria-label="Decidir en otra visita"
      icon={<DismissRegular />}
      onClick={next}
    />
  );
  return (
    <>
      <MessageBar intent="info" shape="square" role="status">
        <MessageBarBody>
          <MessageBarTitle>Quedó trabajo sin guardar.</MessageBarTitle>
          Este navegador conserva «{work.fileName}», del {timeText(work)}
        </MessageBarBody>
        <MessageBarActions containerAction={later}>
          <Button
            size="small"
            appearance="primary"
            disabled={isBusy}
            onClick={() => onRecover(work, next)}
          >
            Recuperar
          </Button>
          <Button size="small" onClick={() => setAsking(true)}>
            Borrar
          </Button>
        </MessageBarActions>
      </MessageBar>
      {isAsking && (
        <DiscardDialog
          fileName={work.fileName}
          onCancel={() => setAsking(false)}
          onDiscard={() => {
            setAsking(false);
            void erase(work.id).then(next);
          }}
        />
      )}
    </>
  );
}
