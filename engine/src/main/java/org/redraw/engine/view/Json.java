package org.redraw.engine.view;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.redraw.engine.table.NumberColumn;

/** A JSON object being written. Its text is printable ASCII, so it survives any store and any encoding. */
final class Json {
    private final StringJoiner members = new StringJoiner(",", "{", "}");

    Json text(String name, String value) {
        return member(name, quoted(value));
    }

    Json word(String name, Enum<?> constant) {
        return text(name, constant.name().toLowerCase(Locale.ROOT));
    }

    Json number(String name, double value) {
        return member(name, numeral(value));
    }

    Json whole(String name, int value) {
        return member(name, Integer.toString(value));
    }

    Json flag(String name, boolean value) {
        return member(name, Boolean.toString(value));
    }

    Json texts(String name, List<String> values) {
        return array(name, values, Json::quoted);
    }

    Json wholes(String name, List<Integer> values) {
        return array(name, values, String::valueOf);
    }

    Json numbers(String name, List<Double> values) {
        return array(name, values, Json::numeral);
    }

    Json object(String name, Json value) {
        return member(name, value.toString());
    }

    <T> Json objects(String name, List<T> values, Function<T, Json> writer) {
        return array(name, values, writer.andThen(Json::toString));
    }

    @Override
    public String toString() {
        return members.toString();
    }

    private <T> Json array(String name, List<T> values, Function<T, String> writer) {
        return member(name, values.stream().map(writer).collect(Collectors.joining(",", "[", "]")));
    }

    private Json member(String name, String json) {
        members.add(quoted(name) + ":" + json);
        return this;
    }

    /** JSON has no infinity and no NaN; JavaScript's Number() reads them from text. */
    private static String numeral(double value) {
        return Double.isFinite(value) ? NumberColumn.format(value) : quoted(Double.toString(value));
    }

    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '"' || c == '\\') {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                json.append(c);
            }
        }
        return json.append('"').toString();
    }
}
