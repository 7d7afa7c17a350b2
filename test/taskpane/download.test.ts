import { UNATTENDED } from "../../src/core/task";
import { deliver, setCanDownload, type Delivery } from "../../src/taskpane/download";

const click = jest.fn();
const toSheet = jest.fn(async () => ({
  notice: { intent: "success", title: "En la hoja" } as const,
}));
const DELIVERY: Delivery = {
  name: "F1.txt",
  content: "1|2",
  report: { notice: { intent: "warning", title: "Se descargó" }, findings: [] },
  fallback: { label: "Entregar en una hoja", job: toSheet },
};

beforeEach(() => {
  jest.useFakeTimers().clearAllMocks();
  Object.assign(globalThis, { document: { createElement: () => ({ click }) } });
});
afterEach(() => jest.runAllTimers());

test("a pane that can download does, and offers the fallback", async () => {
  setCanDownload(true);
  const { notice, offers } = await deliver(DELIVERY, UNATTENDED);
  expect([notice.title, click.mock.calls.length]).toEqual(["Se descargó", 1]);
  expect(offers).toEqual([{ label: "¿No se descargó? Entregar en una hoja", job: toSheet }]);
  expect(toSheet).not.toHaveBeenCalled();
});

test("one that cannot leads with the fallback, keeps the warning, and offers the download", async () => {
  setCanDownload(false);
  const report = await deliver(DELIVERY, UNATTENDED);
  expect(report).toMatchObject({
    notice: { intent: "warning", title: "En la hoja", text: expect.stringContaining("Mac") },
    findings: [],
  });
  expect(click).not.toHaveBeenCalled();
  await report.offers![0].job(UNATTENDED);
  expect(click).toHaveBeenCalledTimes(1);
});
