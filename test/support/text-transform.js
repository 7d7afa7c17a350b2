// Gives jest what the bundlers give the product: a text file imported as a string.
module.exports = { process: (text) => ({ code: `module.exports = ${JSON.stringify(text)};` }) };
