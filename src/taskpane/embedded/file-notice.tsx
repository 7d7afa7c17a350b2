import {
  Button,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  MessageBarTitle,
} from "@fluentui/react-components";
import { DismissRegular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import type { FileNotice } from "./use-files";

interface Props {
  readonly notice: FileNotice;
  readonly onDismiss: () => void;
}

export function FileNoticeBar({ notice, onDismiss }: Props): ReactElement {
  const close = (
    <Button
      appearance="transparent"
      aria-label="Cerrar el aviso"
      icon={<DismissRegular />}
      onClick={onDismiss}
    />
  );
  return (
    <MessageBar intent={notice.intent} shape="square" role="alert">
      <MessageBarBody>
        <MessageBarTitle>{notice.title}</MessageBarTitle>
        {notice.text}
      </MessageBarBody>
      <MessageBarActions containerAction={close} />
    </MessageBar>
  );
}
