import { BYTE_ORDERS } from "../shared/byte_source.ts";
import { counted } from "../shared/errors.ts";
import { fromUtf8, toUtf8 } from "../shared/text.ts";
import type { Command } from "./command.ts";
import { HeldOutput } from "./held_output.ts";
import { inputName, readChunks, SPAN_OPTIONS } from "./input.ts";
import { TYPE_NAMES, typeOption } from "./integer_arguments.ts";
import { JsonArray, print } from "./output.ts";

export const read: Command = {
  usage: "[FILE]",
  summary: "Print the integers at a place in a file or standard input",
  example: "fixint read image.png --type uint32 --offset 16 --endian big --count 2",
  options: {
    type: { value: "TYPE", help: TYPE_NAMES },
    offset: SPAN_OPTIONS.offset,
    endian: { value: "ORDER", help: "big or little (big)" },
    count: { value: "N", help: "how many integers to read (1)" },
  },
  async run(args) {
    const path = args.single();
    const type = typeOption(args, "type");
    const order = args.choice("endian", BYTE_ORDERS);
    const offset = args.count("offset") ?? 0;
    const count = args.count("count") ?? 1;
    const length = count * type.byteCount;
    const array = args.has("json") ? new JsonArray() : undefined;
    const output = new HeldOutput((lines) =>
      array ? array.print(fromUtf8(lines).trimEnd().split("\n")) : print(lines)
    );

    const bytes = new Uint8Array(type.byteCount);
    let seen = 0;
    for await (const chunk of readChunks(path, { offset, length }, output)) {
      let lines = "";
      for (let i = 0; i < chunk.length; i++) {
        bytes[seen++ % bytes.length] = chunk[i]!;
        if (seen % bytes.length > 0) continue;
        lines += `${order === "big" ? type.readBigEndian(bytes) : type.readLittleEndian(bytes)}\n`;
      }
      output.append(toUtf8("print", lines));
    }
    if (seen < length) {
      throw new RangeError(
        `Cannot read ${counted(count, `${type.name} value`)} at offset ${offset} of ` +
          `${inputName(path)}: needs ${counted(length, "byte")}, has ${seen}`,
      );
    }
    output.flush();
    array?.end();
  },
};
