package org.redraw.cli;

/** How to pass an option to Java, which depends on how the program was started. */
public final class JavaOptions {
    /** Set by the scripts in bin. */
    private static final String LAUNCHER = "redraw.launcher";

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

    /** The engine's advice on memory names the option, but not where it goes. */
    static String explained(String message) {
        long doubled = 2 * Runtime.getRuntime().maxMemory() / (1L << 30) + 1;
        return message.endsWith(" -Xmx.")
                ? message.substring(0, message.length() - 1) + ", as in " + example("-Xmx" + doubled + "g") + "."
                : message;
    }
}
