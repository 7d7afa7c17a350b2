import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
} from "@fluentui/react-components";
import type { ReactElement } from "react";

interface Props {
  readonly fileName: string;
  readonly onDiscard: () => void;
  readonly onCancel: () => void;
}

export function DiscardDialog({ fileName, onDiscard, onCancel }: Props): ReactElement {
  return (
    <Dialog open modalType="alert" onOpenChange={onCancel}>
      <DialogSurface style={{ maxWidth: 440 }}>
        <DialogBody>
          <DialogTitle>Hay cambios sin guardar</DialogTitle>
          <DialogContent>Si continúa, perderá los cambios de «{fileName}».</DialogContent>
          <DialogActions>
            <Button appearance="primary" onClick={onCancel}>
              Volver
            </Button>
            <Button onClick={onDiscard}>Descartar los cambios</Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
