import java.math.BigInteger;
import java.util.HexFormat;
import java.util.stream.IntStream;

/**
 * Records BigInteger.toByteArray around the powers of two. With Java 17:
 *   java tests/oracles/ShortestBytes.java > tests/fixtures/shortest_bytes.txt
 *
 * A line has k, and then the bytes of 2**k - 1, 2**k and 2**k + 1, each followed by its negation.
 */
public class ShortestBytes {
  public static void main(String[] args) {
    IntStream.concat(IntStream.rangeClosed(0, 129), IntStream.of(255, 256)).forEach(k -> {
      StringBuilder line = new StringBuilder().append(k);
      for (int step = -1; step <= 1; step++) {
        BigInteger value = BigInteger.ONE.shiftLeft(k).add(BigInteger.valueOf(step));
        line.append(' ').append(HexFormat.of().formatHex(value.toByteArray()));
        line.append(' ').append(HexFormat.of().formatHex(value.negate().toByteArray()));
      }
      System.out.println(line);
    });
  }
}
