import java.io.*;
import java.nio.charset.StandardCharsets;
import java.text.*;
import java.util.*;
import java.util.regex.*;

/** Answers one question a line. Fields are parted by tabs, and written as UTF-16 units in hexadecimal. */
public class Oracle {
  public static void main(String[] arguments) throws IOException {
    Locale.setDefault(Locale.US);
    var input = new BufferedReader(new InputStreamReader(System.in));
    var output = new PrintStream(new BufferedOutputStream(System.out), false, StandardCharsets.UTF_8);
    for (String line; (line = input.readLine()) != null; ) {
      String[] fields = Arrays.stream(line.split("\t", -1)).map(Oracle::decode).toArray(String[]::new);
      try {
        output.println(answer(fields));
      } catch (IllegalArgumentException malformed) {
        output.println("malformed");
      } catch (RuntimeException bug) {
        output.println("crashed");
      }
    }
    output.flush();
  }

  /** A text that can be read only so often, since Java takes exponential time on some patterns. */
  static class Rationed implements CharSequence {
    final String text;
    int reads;

    Rationed(String text) { this.text = text; }
    public int length() { return text.length(); }
    public CharSequence subSequence(int start, int end) { return text.substring(start, end); }
    public String toString() { return text; }
    public char charAt(int at) {
      if (++reads > 100_000) throw new IllegalStateException();
      return text.charAt(at);
    }
  }

  static String decode(String hex) {
    var text = new StringBuilder();
    for (int at = 0; at < hex.length(); at += 4) text.append((char) Integer.parseInt(hex, at, at + 4, 16));
    return text.toString();
  }

  static String answer(String[] fields) {
    switch (fields[0]) {
      case "double":
        return new DecimalFormat(fields[1]).format(Double.parseDouble(fields[2]));
      case "long":
        return new DecimalFormat(fields[1]).format(Long.parseLong(fields[2]));
      case "date":
        var format = new SimpleDateFormat(fields[1]);
        format.setTimeZone(TimeZone.getTimeZone(fields[3]));
        return format.format(new Date(Long.parseLong(fields[2])));
      default:
        Pattern pattern = Pattern.compile(fields[1]);
        var text = new Rationed(fields[2]);
        var found = new StringBuilder().append(pattern.matcher(text).matches());
        for (Matcher match = pattern.matcher(text); match.find(); ) {
          if (found.length() > 10_000) throw new IllegalStateException();
          found.append(' ').append(match.start()).append(',').append(match.end());
          for (int group = 1; group <= match.groupCount(); group++)
            found.append(',').append(match.start(group)).append(',').append(match.end(group));
        }
        return found.toString();
    }
  }
}
