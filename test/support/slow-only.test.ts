import { launchChromium } from "./chromium";
import { convert } from "./libreoffice";

test("a quick suite can start neither Chromium nor LibreOffice", async () => {
  expect(launchChromium).toThrow(/uses Chromium.*slow\.test\.ts/);
  await expect(convert(new Uint8Array(), "xlsx")).rejects.toThrow(/uses LibreOffice/);
});
