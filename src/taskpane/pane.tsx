import {
  FluentProvider,
  makeStyles,
  Tab,
  TabList,
  tokens,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";
import { useState, useSyncExternalStore, type ReactElement } from "react";
import { FUNCTIONS } from "../functions/catalog";
import { darkScheme } from "./dark-scheme";
import type { PaneHost } from "./host";
import { DeadlinesView, FormatsView, FunctionsView, ReviewView } from "./lazy-views";
import { LiquidationView } from "./liquidation-view";

const useStyles = makeStyles({
  pane: {
    display: "grid",
    gridTemplateRows: "auto minmax(0, 1fr)",
    gridTemplateColumns: "minmax(0, 1fr)",
    height: "100%",
  },
  tabs: {
    // Five tabs must fit the 320 px of Excel's narrowest pane, even in a wide fallback font: they
    // share the spare room instead of padding, and the selected one is underlined, not bold.
    flexWrap: "wrap",
    paddingInline: tokens.spacingHorizontalXS,
    "& > button": { flexGrow: 1, paddingInline: 0, columnGap: 0 },
    "& > button > span": {
      paddingInline: 0,
      fontSize: tokens.fontSizeBase200,
      fontWeight: tokens.fontWeightRegular,
    },
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  view: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gridAutoRows: "max-content",
    gap: tokens.spacingVerticalL,
    padding: tokens.spacingHorizontalL,
    overflowY: "auto",
    "&[hidden]": { display: "none" },
  },
});

export function Pane({ host }: { readonly host: PaneHost }): ReactElement {
  const styles = useStyles();
  const [tab, setTab] = useState("liquidation");
  const [opened, setOpened] = useState([tab]);
  const open = (id: string): void => {
    setTab(id);
    if (!opened.includes(id)) setOpened([...opened, id]);
  };
  const systemIsDark = useSyncExternalStore(darkScheme.subscribe, darkScheme.isOn);
  const functions = host.functions ?? FUNCTIONS;
  const dark = host.dark ?? systemIsDark;
  // Views are hidden rather than unmounted, so that work goes on and findings stay across tabs.
  const views = [
    { id: "liquidation", label: "Liquidación", view: <LiquidationView workbook={host.workbook} /> },
    { id: "formats", label: "Formatos", view: <FormatsView workbook={host.workbook} /> },
    {
      id: "review",
      label: "Revisión",
      view: <ReviewView host={host} functions={functions} />,
    },
    {
      id: "functions",
      label: "Funciones",
      view: <FunctionsView workbook={host.workbook} functions={functions} />,
    },
    { id: "deadlines", label: "Plazos", view: <DeadlinesView workbook={host.workbook} /> },
  ];
  return (
    <FluentProvider
      theme={dark ? webDarkTheme : webLightTheme}
      className={styles.pane}
      style={{ colorScheme: dark ? "dark" : "light" }}
    >
      <TabList
        size="small"
        reserveSelectedTabSpace={false}
        className={styles.tabs}
        selectedValue={tab}
        onTabSelect={(_, { value }) => open(String(value))}
      >
        {views.map(({ id, label }) => (
          <Tab key={id} value={id}>
            {label}
          </Tab>
        ))}
      </TabList>
      {views.map(({ id, label, view }) => (
        <div
          key={id}
          role="tabpanel"
          aria-label={label}
          hidden={id !== tab}
          className={styles.view}
        >
          {opened.includes(id) && view}
        </div>
      ))}
    </FluentProvider>
  );
}
