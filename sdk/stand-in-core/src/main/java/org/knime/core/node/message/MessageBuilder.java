package org.knime.core.node.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

public final class MessageBuilder {
    private final List<String> issues = new ArrayList<>();
    private final List<String> resolutions = new ArrayList<>();
    private @Nullable String summary;

    MessageBuilder() {}

    public MessageBuilder withSummary(String text) {
        summary = text;
        return this;
    }

    public MessageBuilder addTextIssue(String text) {
        issues.add(text);
        return this;
    }

    public MessageBuilder addResolutions(String... texts) {
        resolutions.addAll(List.of(texts));
        return this;
    }

    /** Keeps only the first issue, as KNIME does. */
    public Optional<Message> build() {
        return Optional.ofNullable(summary)
                .map(text -> new Message(text, issues.stream().findFirst().orElse(""), resolutions));
    }
}
