# Writes each data frame of R's package datasets to the given folder, as tab-separated text.
folder <- commandArgs(trailingOnly = TRUE)[1]
for (name in ls("package:datasets")) {
  table <- get(name, "package:datasets")
  if (is.data.frame(table)) {
    table <- as.data.frame(lapply(table, function(column) if (is.numeric(column)) as.numeric(column) else paste0("'", column)))
    write.table(table, file.path(folder, paste0(name, ".tsv")), sep = "\t", quote = FALSE, row.names = FALSE, na = "NaN")
  }
}
