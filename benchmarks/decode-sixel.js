// Prints the median milliseconds that npm's sixel takes to decode all the files given, warm, with one reused decoder.
const fs = require('fs');
const { Decoder } = require('./target/node_modules/sixel');

const bodies = process.argv.slice(2).map(file => {
  const bytes = fs.readFileSync(file);
  return bytes.subarray(bytes.indexOf('q') + 1, bytes.lastIndexOf(0x1b));
});
const decoder = new Decoder();

function round() {
  const start = performance.now();
  for (const body of bodies) {
    decoder.init();
    decoder.decode(body);
    if (decoder.data32.length === 0) throw new Error('nothing was decoded');
  }
  return performance.now() - start;
}

const times = Array.from({ length: 150 }, round).slice(50).sort((a, b) => a - b);
console.log(times[times.length >> 1]);
