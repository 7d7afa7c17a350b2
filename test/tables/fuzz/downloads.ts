/** Made-up files in the layouts of the SBS, the BCRP, FRED and the BLS. */
export const DOWNLOADS = [
  "Fecha;Moneda;Compra;Venta\n12/02/2018;Dólar de N.A.;3.262;3.265\n12/02/2018;Euro;3.9;4.1\n",
  ",PD04640PD\n,Tipo de cambio - TC Sistema bancario SBS (S/ por US$) - Venta\n12Feb18,3.265\n13Feb18,n.d.\n",
  "observation_date,WPSFD4131\n2018-01-01,201.4\n2018-02-01,.\n",
  "Series ID,Year,Period,Value,Footnotes\nWPSFD4131,2018,M01,201.4,P\nWPSFD4131,2018,M13,203.0,\n",
  "Series Id:,WPSFD4131\nYear,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec\n2018,201.4,201.6(P)\n",
];
