package org.redraw.knime.node;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.node.message.Message;
import org.knime.core.node.message.MessageBuilder;

/** Lays out the engine's warnings as KNIME does its own: a short summary, what was found, and what to do. */
final class NodeWarning {
    static final int LONGEST_SENTENCE = 120;

    /** KNIME shows an issue as it is, without wrapping its lines. */
    private static final Pattern LINE = Pattern.compile("(.{1,76}|\\S+)(?: +|$)");

    /** A name in brackets or quotes may hold any punctuation. An apostrophe within a word opens no quote. */
    private static final String NAME = "\\[[^\\]]*]|(?<!\\w)'.*?'(?!\\w)";

    private static final Pattern SENTENCE_END = Pattern.compile(NAME + "|(?<=\\.)( )(?=[A-Z])");
    private static final Pattern TOPIC_END = Pattern.compile(NAME + "|(: )");
    private static final Pattern CLAUSE_END =
            Pattern.compile(NAME + "|(, (?:so|and|but|which|above all) |; | \\([^)]*\\))");

    private NodeWarning() {}

    /** Takes at least one warning, the most important one first. A warning's last sentence is its remedy. */
    static Message of(List<String> warnings) {
        List<String> findings = new ArrayList<>();
        Set<String> advice = new LinkedHashSet<>();
        for (String warning : warnings) {
            List<String> sentences = sentences(warning);
            int remedy = Math.max(1, sentences.size() - 1);
            findings.add(String.join(" ", sentences.subList(0, remedy)));
            advice.addAll(sentences.subList(remedy, sentences.size()));
        }
        String summary = summary(sentences(warnings.get(0)).get(0), warnings.size() - 1);
        MessageBuilder message = Message.builder().withSummary(summary).addResolutions(advice.toArray(String[]::new));
        if (!findings.equals(List.of(summary))) {
            // All in one, because KNIME keeps only a message's first issue.
            message.addTextIssue(findings.stream().map(NodeWarning::wrapped).collect(Collectors.joining("\n\n")));
        }
        return message.build().orElseThrow();
    }

    private static List<String> sentences(String text) {
        List<String> sentences = new ArrayList<>();
        int start = 0;
        for (int end : breaks(SENTENCE_END, text)) {
            sentences.add(text.substring(start, end));
            start = end + 1;
        }
        sentences.add(text.substring(start));
        return sentences;
    }

    /** Where the pattern's group matches, which is outside of names. */
    private static List<Integer> breaks(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(match -> match.start(1))
                .filter(start -> start > 0)
                .toList();
    }

    private static String summary(String first, int others) {
        return shortened(first)
                + (others == 0 ? "" : " (" + others + (others == 1 ? " more warning)" : " more warnings)"));
    }

    /** Drops clauses from the end, or all but the topic before a colon, or else words. */
    private static String shortened(String sentence) {
        if (sentence.length() <= LONGEST_SENTENCE) {
            return sentence;
        }
        return Stream.of(CLAUSE_END, TOPIC_END)
                .flatMap(
                        end -> breaks(end, sentence).stream()
                                .filter(place -> place < LONGEST_SENTENCE)
                                .max(Integer::compare)
                                .stream())
                .findFirst()
                .map(end -> sentence.substring(0, end) + ".")
                .orElseGet(() -> firstWords(sentence));
    }

    private static String firstWords(String sentence) {
        int room = LONGEST_SENTENCE - " ...".length();
        int word = sentence.lastIndexOf(' ', room);
        return sentence.substring(0, word > 0 ? word : room) + " ...";
    }

    private static String wrapped(String text) {
        Matcher lines = LINE.matcher(text);
        return lines.results().map(line -> line.group(1)).collect(Collectors.joining("\n"));
    }
}
