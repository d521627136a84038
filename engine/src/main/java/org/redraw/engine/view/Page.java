package org.redraw.engine.view;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A result as one HTML page that needs no other file and no network. */
public final class Page {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{([a-z.]+)}}");

    private Page() {}

    /** All that the page shows, as JSON in ASCII. It names its format, and later releases keep reading it. */
    public static String data(View view) {
        return PageData.of(view);
    }

    public static String html(View view) {
        return html(data(view));
    }

    /** The page for what {@link #data} returned, in this release or an earlier one. Serve it as UTF-8. */
    public static String html(String data) {
        // JSON has '<' only inside strings, where the escape means the same and cannot close the script element.
        String inertData = data.replace("<", "\\u003c");
        return PLACEHOLDER.matcher(resource("page.html")).replaceAll(placeholder -> {
            String name = placeholder.group(1);
            return Matcher.quoteReplacement(name.equals("data") ? inertData : resource(name));
        });
    }

    private static String resource(String name) {
        try (InputStream stream = Page.class.getResourceAsStream(name)) {
            if (stream == null) {
                throw new IllegalStateException("The build left out the resource " + name);
            }
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
