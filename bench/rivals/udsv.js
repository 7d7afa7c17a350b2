// The fastest typed parse we know of: a row of numbers and texts, and no checks. Prints the number of rows.
const { readFileSync } = require("node:fs");
const { inferSchema, initParser } = require("udsv");

const text = readFileSync(process.argv[2], "utf8");
console.log(initParser(inferSchema(text)).typedObjs(text).length);
