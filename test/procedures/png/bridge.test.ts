import fc from "fast-check";
import { subject } from "../../actions/review/liquidated";
import { bridgesOf, expectCauses, expectToClose } from "../../support/bridges";
import * as png from "./small-case";

const gap = fc.integer({ min: -5000, max: 5000 });
const even = () => png.smallCase(201904, () => ({ ANDE: 0, BAJA: 0 }));

test("every bridge closes, in a review and between two", () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(201904, 201905),
      gap,
      gap,
      gap,
      async (t, ANDE, BAJA, CIMA) => {
        const bridges = await bridgesOf(png.smallCase(t, () => ({ ANDE, BAJA, CIMA })));
        expect(bridges).toHaveLength(t === 201904 ? 6 : 3);
        bridges.forEach(expectToClose);
      },
    ),
    { numRuns: 20 },
  ));

test("each cause alone", async () => {
  const power = png.smallCase(201904, () => ({ ANDE: 700, BAJA: 0 }));
  expectCauses((await bridgesOf(power))[0], { por_precio_de_potencia: 3 * 700 });
  const energy = even();
  energy.Tabla1[1][11] = 16;
  expectCauses((await bridgesOf(energy))[0], { por_precio_de_energia: 100_000 / 100 });
  const paid = even();
  paid.Tabla3.push(...png.transfer("ANDE", "BAJA", 450, "M", 201812));
  expectCauses((await bridgesOf(paid))[0], { por_transferencias: 450 });
});

test.each([
  [{ ANDE: 100, BAJA: -2000 }, /Recibe S\/\s6,000.00, más que su saldo.*suman S\/\s300.00/],
  [{ ANDE: 2000, BAJA: -100 }, /Recibe S\/\s300.00, menos que su saldo/],
  [{ ANDE: -100, BAJA: -100 }, /No recibe ni aporta: ningún saldo es positivo/],
  [{ ANDE: 1000, BAJA: -990 }, /Recibe S\/\s2,970.00\. /],
])("a transfer far from its balance is explained: %j", async (gaps, text) => {
  const { outcome } = await subject(png.smallCase(201904, () => gaps));
  expect(outcome.holders[0].sentence).toMatch(text);
});
