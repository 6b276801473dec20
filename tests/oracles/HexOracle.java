import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import org.apache.commons.codec.binary.Hex;

/** Answers one request a line. Its fields, and the answer, are in base64. */
public class HexOracle {
  static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static byte[] answer(byte[][] fields) {
    switch (text(fields[0])) {
      case "table":
        return bytes(ByteBufUtil.prettyHexDump(Unpooled.wrappedBuffer(fields[1])));
      case "encode":
        return new Hex(text(fields[2])).encode(fields[1]);
      case "encodeText":
        return bytes(Hex.encodeHexString(text(fields[1]).getBytes(Charset.forName(text(fields[2])))));
      default:
        HexFormat format = HexFormat.ofDelimiter(text(fields[2]))
            .withPrefix(text(fields[3])).withSuffix(text(fields[4]));
        return bytes((text(fields[5]).equals("true") ? format.withUpperCase() : format).formatHex(fields[1]));
    }
  }

  public static void main(String[] args) {
    new BufferedReader(new InputStreamReader(System.in)).lines().forEach(line -> {
      byte[][] fields = java.util.Arrays.stream(line.split(",", -1))
          .map(Base64.getDecoder()::decode).toArray(byte[][]::new);
      System.out.println(Base64.getEncoder().encodeToString(answer(fields)));
    });
  }
}
