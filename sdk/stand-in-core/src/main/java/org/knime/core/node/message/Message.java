package org.knime.core.node.message;

import java.util.List;

public final class Message {
    private final String summary;
    private final String issue;
    private final List<String> resolutions;

    Message(String summary, String issue, List<String> resolutions) {
        this.summary = summary;
        this.issue = issue;
        this.resolutions = List.copyOf(resolutions);
    }

    public static MessageBuilder builder() {
        return new MessageBuilder();
    }

    public String getSummary() {
        return summary;
    }

    public List<String> getResolutions() {
        return resolutions;
    }

    /** Not in KNIME: the issue's text, for tests; empty if there is none. */
    public String issue() {
        return issue;
    }
}
