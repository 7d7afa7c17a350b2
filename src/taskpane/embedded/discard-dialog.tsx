import { Button, makeStyles, Subtitle1, tokens } from "@fluentui/react-components";
import { useEffect, useId, useRef, type ReactElement } from "react";

const useStyles = makeStyles({
  dialog: {
    width: "400px",
    padding: tokens.spacingHorizontalXXL,
    border: "none",
    borderRadius: tokens.borderRadiusXLarge,
    boxShadow: tokens.shadow64,
    color: tokens.colorNeutralForeground1,
    backgroundColor: tokens.colorNeutralBackground1,
    "::backdrop": { backgroundColor: "rgb(0 0 0 / 40%)" },
  },
  actions: { display: "flex", justifyContent: "end", gap: tokens.spacingHorizontalS },
});

interface Props {
  readonly fileName: string;
  readonly onDiscard: () => void;
  readonly onCancel: () => void;
}

/**
 * The browser's own dialog. Fluent's leaves the page hidden from screen readers when Univer takes
 * the focus as it closes.
 */
export function DiscardDialog({ fileName, onDiscard, onCancel }: Props): ReactElement {
  const styles = useStyles();
  const title = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} className={styles.dialog} aria-labelledby={title} onClose={onCancel}>
      <Subtitle1 id={title}>Hay cambios sin guardar</Subtitle1>
      <p>Si continúa, perderá los cambios de «{fileName}».</p>
      <div className={styles.actions}>
        <Button appearance="primary" onClick={onCancel}>
          Volver
        </Button>
        <Button onClick={onDiscard}>Descartar los cambios</Button>
      </div>
    </dialog>
  );
}
