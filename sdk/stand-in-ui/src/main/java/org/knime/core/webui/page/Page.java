package org.knime.core.webui.page;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;

public final class Page {
    private final StringSupplier content;

    private Page(StringSupplier content) {
        this.content = content;
    }

    public static RequireFromFileOrString create() {
        return content -> path -> new Page(content);
    }

    public InputStream getInputStream() {
        return new ByteArrayInputStream(content.get().getBytes(StandardCharsets.UTF_8));
    }

    public interface StringSupplier extends Supplier<String> {}

    public interface RequireFromFileOrString {
        RequireRelativePath fromString(StringSupplier content);
    }

    public interface RequireRelativePath {
        Page relativePath(String path);
    }
}
