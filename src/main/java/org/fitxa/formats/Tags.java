package org.fitxa.formats;

import java.util.stream.IntStream;

/** One string for each numeric tag. Tags are compared and hashed all the time, which is quicker when they are shared. */
final class Tags {
    private static final String[] NUMERIC = IntStream.range(1000, 2000)
            .mapToObj(number -> Integer.toString(number).substring(1).intern())
            .toArray(String[]::new);

    private Tags() {}

    static String of(char first, char second, char third) {
        return FieldShape.isDigit(first) && FieldShape.isDigit(second) && FieldShape.isDigit(third)
                ? NUMERIC[100 * (first - '0') + 10 * (second - '0') + (third - '0')]
                : new String(new char[] {first, second, third});
    }
}
