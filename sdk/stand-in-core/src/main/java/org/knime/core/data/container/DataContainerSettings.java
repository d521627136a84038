package org.knime.core.data.container;

/** The stand-in's containers look for duplicates whatever these say, so every test checks that keys are unique. */
public final class DataContainerSettings {
    private DataContainerSettings() {}

    public static Builder builder() {
        return new Builder() {
            @Override
            public Builder withCheckDuplicateRowKeys(boolean check) {
                return this;
            }

            @Override
            public DataContainerSettings build() {
                return new DataContainerSettings();
            }
        };
    }

    public interface Builder {
        Builder withCheckDuplicateRowKeys(boolean check);

        DataContainerSettings build();
    }
}
