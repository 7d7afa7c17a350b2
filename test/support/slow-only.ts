/** Keeps `npm run test:quick` working on a machine that lacks `program`. */
export function refuseInQuickSuite(program: string): void {
  const suite = process.env.LIQUIDA_QUICK_SUITE;
  if (suite)
    throw new Error(`${suite} uses ${program}: move that test to a file named *.slow.test.ts.`);
}
