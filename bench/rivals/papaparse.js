// A bare parse: no types and no checks. Prints the number of rows below the header.
const { readFileSync } = require("node:fs");
const Papa = require("papaparse");

const { data } = Papa.parse(readFileSync(process.argv[2], "utf8").trimEnd());
console.log(data.length - 1);
