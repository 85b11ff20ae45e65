// Retakes docs/web-page.png with the page's sample file. The speeds in it are real, so use an idle machine.
import { fileURLToPath } from "node:url";
import { preview } from "vite";
import { launchChromium } from "./chromium.js";

const MAX_BYTES = 200_000;
const path = fileURLToPath(new URL("../../../docs/web-page.png", import.meta.url));

const browser = await launchChromium();
const server = await preview({ root: fileURLToPath(new URL("..", import.meta.url)), preview: { port: 0 } });
try {
  const page = await browser.newPage({ viewport: { width: 1152, height: 800 } });
  await page.goto(server.resolvedUrls.local[0]);
  await page.getByRole("button", { name: "Try a sample" }).click();
  await page.getByText("Measured on").waitFor({ timeout: 120_000 });
  const { length } = await page.screenshot({ path, fullPage: true });
  if (length > MAX_BYTES) throw new Error(`the screenshot has ${length} bytes, over the limit of ${MAX_BYTES}`);
  console.log(`Wrote ${path} (${length} bytes)`);
} finally {
  await browser.close();
  await server.close();
}
