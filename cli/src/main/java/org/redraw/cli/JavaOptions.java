package org.redraw.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How to pass an option to Java, which depends on how the program was started. */
public final class JavaOptions {
    /** Set by the scripts in bin. */
    private static final String LAUNCHER = "redraw.launcher";

    private static final Pattern NEED = Pattern.compile("needs about (\\d{1,15}) MB");

    private JavaOptions() {}

    /** What to type. */
    public static String example(String option) {
        return switch (System.getProperty(LAUNCHER, "")) {
            case "sh" -> "REDRAW_JAVA_OPTS=" + option + " before the command";
            case "cmd" ->
                "'set REDRAW_JAVA_OPTS=" + option + "' in the command prompt, or $env:REDRAW_JAVA_OPTS='" + option
                        + "' in PowerShell";
            default -> "'java " + option + " -jar'";
        };
    }

    /** The engine's advice on memory names the option, but neither where it goes nor a size. */
    static String explained(String message) {
        if (!message.endsWith(" -Xmx.")) {
            return message;
        }
        Matcher need = NEED.matcher(message);
        long megabytes =
                Math.max(Runtime.getRuntime().maxMemory() >> 20, need.find() ? Long.parseLong(need.group(1)) : 0);
        long gigabytes = 2 * megabytes / 1024 + 1;
        return message.substring(0, message.length() - 1) + ", as in " + example("-Xmx" + gigabytes + "g") + ".";
    }
}
