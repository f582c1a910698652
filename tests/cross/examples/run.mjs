// `node run.mjs MODULE` lists the examples. `node run.mjs MODULE NAME` runs one, and fails unless
// its picture is the gallery's.
import { readFileSync } from "node:fs";

const [path, name] = process.argv.slice(2);
const host = {
    print: (start, length) => console.error(Buffer.from(api.memory.buffer, start, length).toString()),
    compared: (differing) => {
        console.log(`${differing} pixels differ`);
        process.exitCode = differing === 0 ? 0 : 1;
    },
};
const api = (await WebAssembly.instantiate(readFileSync(path), { host })).instance.exports;

if (name === undefined) {
    console.log(Object.keys(api).flatMap((key) => key.match(/^example_(.*)/)?.[1] ?? []).join("\n"));
} else {
    process.exitCode = 1;
    api[`example_${name}`]();
}
